<?php

use Doctrine\ORM\Event\PreUpdateEventArgs;
use Doctrine\ORM\Mapping as ORM;

class OwnSource
{
    #[ORM\PreUpdate]
    public function renewSluggableSlug(PreUpdateEventArgs $event): void
    {
        if ($event->hasChangedField('__source__') && !$event->hasChangedField('__slug__')) {
            $this->__slug__ = $this->fitSlug($event->getObjectManager(), $this->proposeSlug(), $this->__slug__);
        }
    }

    protected function getSlugSource(): string
    {
        return (string) $this->get__Source__();
    }
}
