<?php

use Doctrine\ORM\Event\PreFlushEventArgs;
use Doctrine\ORM\Mapping as ORM;

class TranslatedSource
{
    /** A changed translation is no update of this entity, so the slug is compared on each flush. */
    #[ORM\PreFlush]
    public function renewSluggableSlug(PreFlushEventArgs $event): void
    {
        $proposal = $this->proposeSlug();
        if (preg_match('/^' . preg_quote($proposal, '/') . '(-\d+)?$/', (string) $this->__slug__) !== 1) {
            $this->__slug__ = $this->fitSlug($event->getObjectManager(), $proposal, $this->__slug__);
        }
    }

    /** The text of the first translation that has one. */
    protected function getSlugSource(): string
    {
        foreach ($this->getTranslations() as $translation) {
            if ((string) $translation->get__Source__() !== '') {
                return (string) $translation->get__Source__();
            }
        }

        return '';
    }
}
