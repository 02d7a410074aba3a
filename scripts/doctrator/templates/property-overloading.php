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
        // A proxy unsets the properties, so Doctrine too comes this way when it fills them.
        if (property_exists($this, $name) && !array_key_exists($name, get_object_vars($this->loaded()))) {
            $this->$name = $value;
        } else {
            $this->set($name, $value);
        }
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
