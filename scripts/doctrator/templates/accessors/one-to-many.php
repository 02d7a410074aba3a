<?php

class OneToMany
{
    public function add__Item__(__Target__ $__parameter__): static
    {
        if (!$this->__property__->contains($__parameter__)) {
            // __add__
            $__parameter__->set__Other__($this);
        }

        return $this;
    }

    public function remove__Item__(__Target__ $__parameter__): static
    {
        if ($this->__property__->removeElement($__parameter__) && $__parameter__->get__Other__() === $this) {
            $__parameter__->set__Other__(null);
        }

        return $this;
    }
}
