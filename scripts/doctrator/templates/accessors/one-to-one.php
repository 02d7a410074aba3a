<?php

class OneToOne
{
    public function set__Name__(__Taken__ $__parameter__): static
    {
        $__previous__ = $this->__property__;
        if ($__previous__ !== $__parameter__) {
            $this->__property__ = $__parameter__;
            if ($__previous__?->get__Other__() === $this) {
                $__previous__->set__Other__(null);
            }
            $__parameter__?->set__Other__($this);
        }

        return $this;
    }
}
