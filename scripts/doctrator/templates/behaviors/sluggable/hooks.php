<?php

use Doctrine\ORM\Event\PreFlushEventArgs;
use Doctrine\ORM\Event\PrePersistEventArgs;
use Doctrine\ORM\Mapping as ORM;

#[ORM\HasLifecycleCallbacks]
class Sluggable
{
    #[ORM\PrePersist]
    public function updateSluggableSlug(PrePersistEventArgs $event): void
    {
        if ($this->__slug__ !== null || $this->getSlugSource() !== '') {
            $this->__slug__ = $this->fitSlug($event->getObjectManager(), $this->__slug__ ?? $this->proposeSlug());
        }
    }

    /** For a text that was set only after persist(). */
    #[ORM\PreFlush]
    public function completeSluggableSlug(PreFlushEventArgs $event): void
    {
        $this->__slug__ ??= $this->fitSlug($event->getObjectManager(), $this->proposeSlug());
    }

    private function proposeSlug(): string
    {
        $slug = (string) __builder__($this->getSlugSource());

        return $slug === '' ? 'n-a' : $slug;
    }

    /** Leaves neither a dash nor half an encoded byte at the end. */
    private static function cutSlug(string $slug, int $length): string
    {
        return mb_strlen($slug) <= $length ? $slug : preg_replace('/-*(%.?)?$/', '', mb_substr($slug, 0, $length));
    }
}
