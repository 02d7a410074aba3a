<?php

use Doctrine\Persistence\Proxy;

class Overloading
{
    public function __get(string $name): mixed
    {
        return $this->loaded()->get($name);
    }

    public function __set(string $name, mixed $value): void
    {
        $this->loaded()->set($name, $value);
    }

    public function __isset(string $name): bool
    {
        try {
            return $this->loaded()->get($name) !== null;
        } catch (\InvalidArgumentException) {
            return false;
        }
    }

    /** A proxy loads itself through the magic methods, which PHP does not call again while one is running. */
    private function loaded(): static
    {
        if ($this instanceof Proxy) {
            $this->__load();
        }

        return $this;
    }
}
