<?php

class OneSided
{
    public function add__Item__(__Target__ $__parameter__): static
    {
        if (!$this->__property__->contains($__parameter__)) {
            // __add__
        }

        return $this;
    }

    public function remove__Item__(__Target__ $__parameter__): static
    {
        $this->__property__->removeElement($__parameter__);

        return $this;
    }
}
