<?php

class Value
{
    public function get__Name__(): __Returned__
    {
        return $this->__property__;
    }

    public function set__Name__(__Taken__ $__parameter__): static
    {
        $this->__property__ = $__parameter__;

        return $this;
    }
}
