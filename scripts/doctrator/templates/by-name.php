<?php

class ByName
{
    /** @throws \InvalidArgumentException If there is no column or relation of that name. */
    public function get(string $name): mixed
    {
        return match ($name) {
            // __getters__
            default => throw new \InvalidArgumentException(sprintf('%s has no "%s".', static::class, $name)),
        };
    }

    /** @throws \InvalidArgumentException If there is no column or relation of that name. */
    public function set(string $name, mixed $value): static
    {
        match ($name) {
            // __setters__
            default => throw new \InvalidArgumentException(sprintf('%s has no "%s".', static::class, $name)),
        };

        return $this;
    }
}
