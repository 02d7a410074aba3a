<?php

use Doctrine\ORM\Mapping as ORM;

#[ORM\HasLifecycleCallbacks]
class Hashable
{
    /** 160 random bits do not come up twice, so the database is not asked. */
    #[ORM\PrePersist]
    public function updateHashableHash(): void
    {
        $this->__property__ = bin2hex(random_bytes(20));
    }
}
