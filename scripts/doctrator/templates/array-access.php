<?php

/** @implements \ArrayAccess<string, mixed> */
class Offsets implements \ArrayAccess
{
    public function offsetExists(mixed $offset): bool
    {
        try {
            return $this->get((string) $offset) !== null;
        } catch (\InvalidArgumentException) {
            return false;
        }
    }

    public function offsetGet(mixed $offset): mixed
    {
        return $this->get((string) $offset);
    }

    public function offsetSet(mixed $offset, mixed $value): void
    {
        $this->set((string) $offset, $value);
    }

    public function offsetUnset(mixed $offset): void
    {
        throw new \LogicException('A column or relation cannot be unset. Set it to null instead.');
    }
}
