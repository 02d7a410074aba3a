<?php

use Doctrine\ORM\Mapping as ORM;

#[ORM\HasLifecycleCallbacks]
class Stamps
{
    #[ORM\PrePersist]
    public function update__Behavior__Created(): void
    {
        $this->__property__ ??= __value__;
    }

    #[ORM\PrePersist]
    public function initialize__Behavior__Updated(): void
    {
        $this->__property__ ??= __value__;
    }

    #[ORM\PreUpdate]
    public function update__Behavior__Updated(): void
    {
        $this->__property__ = __value__;
    }
}
