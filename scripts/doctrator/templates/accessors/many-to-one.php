<?php

class ManyToOne
{
    public function set__Name__(__Taken__ $__parameter__): static
    {
        $__previous__ = $this->__property__;
        if ($__previous__ !== $__parameter__) {
            $this->__property__ = $__parameter__;
            $__previous__?->remove__Other__($this);
            $__parameter__?->add__Other__($this);
        }

        return $this;
    }
}
