<?php

use Doctrine\Common\Collections\Collection;

class Arrays
{
    /**
     * Sets the columns that have a value other than null. All other keys are ignored.
     *
     * @param array<string, mixed> $values
     */
    public function fromArray(array $values): static
    {
        foreach (static::COLUMNS as $name) {
            if (isset($values[$name])) {
                $this->set($name, $values[$name]);
            }
        }

        return $this;
    }

    /**
     * The columns, then each relation that this side owns. An object that comes up again has only its columns.
     *
     * @return array<string, mixed>
     */
    public function toArray(bool $withAssociations = true, ?\SplObjectStorage $seen = null): array
    {
        $array = [];
        foreach (static::COLUMNS as $name) {
            $array[$name] = $this->get($name);
        }
        $seen ??= new \SplObjectStorage();
        if (!$withAssociations || isset($seen[$this])) {
            return $array;
        }
        $seen[$this] = true;
        $convert = static fn ($one) => is_callable([$one, 'toArray']) ? $one->toArray(true, $seen) : $one;
        foreach (static::OWNING_RELATIONS as $name) {
            $value = $this->get($name);
            $array[$name] = $value instanceof Collection ? $value->map($convert)->getValues() : $convert($value);
        }

        return $array;
    }
}
