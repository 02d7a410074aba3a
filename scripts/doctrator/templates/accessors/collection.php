<?php

use Doctrine\Common\Collections\Collection;

class Items
{
    /** @return Collection<int, __Target__> */
    public function get__Name__(): Collection
    {
        return $this->__property__;
    }

    /** @param iterable<__Target__> $__items__ */
    public function set__Name__(iterable $__items__): static
    {
        $__items__ = is_array($__items__) ? $__items__ : iterator_to_array($__items__, false);
        foreach ($this->__property__->toArray() as $__parameter__) {
            if (!in_array($__parameter__, $__items__, true)) {
                $this->remove__Item__($__parameter__);
            }
        }
        foreach ($__items__ as $__parameter__) {
            $this->add__Item__($__parameter__);
        }

        return $this;
    }
}
