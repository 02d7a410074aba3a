<?php

use Doctrator\EntityManagerContainer;
use Doctrine\ORM\Event\PostLoadEventArgs;
use Doctrine\ORM\Event\PrePersistEventArgs;
use Doctrine\ORM\Mapping as ORM;

#[ORM\HasLifecycleCallbacks]
class RememberEntityManager
{
    #[ORM\PrePersist]
    #[ORM\PostLoad]
    public function rememberEntityManager(PrePersistEventArgs|PostLoadEventArgs $event): void
    {
        EntityManagerContainer::remember($this, $event->getObjectManager());
    }
}
