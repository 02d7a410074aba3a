<?php

use Doctrine\ORM\EntityManagerInterface;
use Doctrine\ORM\Event\PrePersistEventArgs;
use Doctrine\ORM\Event\PreUpdateEventArgs;
use Doctrine\ORM\Mapping as ORM;

#[ORM\HasLifecycleCallbacks]
class Hooks
{
    #[ORM\PrePersist]
    public function sortableSetPosition(PrePersistEventArgs $event): void
    {
        $entityManager = $event->getObjectManager();
        $last = self::readLastPosition($entityManager);
        foreach ($entityManager->getUnitOfWork()->getScheduledEntityInsertions() as $other) {
            if ($other instanceof self && $other !== $this) {
                $last = max($last, $other->__position__);
            }
        }
        $this->__position__ = max(self::FIRST_POSITION, min($this->__position__ ?? __start__, $last + 1));
        if ($this->__position__ <= $last) {
            self::shiftPositions($entityManager, $this->__position__, 1, [$this]);
        }
    }

    /** The first entity that a flush moves makes room for all that it moves. */
    #[ORM\PreUpdate]
    public function sortableMovePosition(PreUpdateEventArgs $event): void
    {
        if (!$event->hasChangedField('__position__')) {
            return;
        }
        $entityManager = $event->getObjectManager();
        $unitOfWork = $entityManager->getUnitOfWork();
        [$moved, $vacated] = [[], []];
        foreach (self::findSortablesInMemory($entityManager) as $entity) {
            $from = $unitOfWork->getEntityChangeSet($entity)['__position__'][0] ?? null;
            if ($from === null && $entity !== $this) {
                continue;
            }
            if (!$unitOfWork->isScheduledForUpdate($entity)) {
                return;
            }
            $moved[] = $entity;
            $vacated[] = $from;
        }

        $last = self::readLastPosition($entityManager);
        rsort($vacated);
        foreach (array_filter($vacated, 'is_int') as $position) {
            self::shiftPositions($entityManager, $position + 1, -1, $moved);
        }
        usort($moved, static fn (self $a, self $b) => $a->__position__ <=> $b->__position__);
        $free = self::FIRST_POSITION;
        foreach ($moved as $index => $entity) {
            $entity->__position__ = max($free, min($entity->__position__, $last - (count($moved) - 1 - $index)));
            self::shiftPositions($entityManager, $entity->__position__, 1, $moved);
            $free = $entity->__position__ + 1;
        }
    }

    private static function readLastPosition(EntityManagerInterface $entityManager): int
    {
        $query = $entityManager->createQueryBuilder()->select('MAX(e.__position__)')->from(__Entity__::class, 'e');

        return (int) ($query->getQuery()->getSingleScalarResult() ?? self::FIRST_POSITION - 1);
    }

    /**
     * Shifts all from a position on: the rows, and the objects in memory but the `$moved` ones.
     *
     * @param list<self> $moved
     */
    private static function shiftPositions(EntityManagerInterface $entityManager, int $from, int $by, array $moved): void
    {
        $entityManager->createQueryBuilder()
            ->update(__Entity__::class, 'e')
            ->set('e.__position__', $by > 0 ? 'e.__position__ + 1' : 'e.__position__ - 1')
            ->where('e.__position__ >= :from')
            ->setParameter('from', $from)
            ->getQuery()
            ->execute();

        $unitOfWork = $entityManager->getUnitOfWork();
        foreach (self::findSortablesInMemory($entityManager) as $entity) {
            $isNew = $unitOfWork->isScheduledForInsert($entity);
            $stored = $unitOfWork->getOriginalEntityData($entity)['__position__'] ?? null;
            $before = $isNew ? $entity->__position__ : $stored;
            if ($before === null || $before < $from || in_array($entity, $moved, true)) {
                continue;
            }
            // A position that was set, and not yet saved, stays.
            if ($entity->__position__ === $before) {
                $entity->__position__ += $by;
            }
            if (!$isNew) {
                $unitOfWork->setOriginalEntityProperty(spl_object_id($entity), '__position__', $before + $by);
            } elseif ($stored !== null) {
                $unitOfWork->recomputeSingleEntityChangeSet($entityManager->getClassMetadata($entity::class), $entity);
            }
        }
    }

    /** @return array<int, self> */
    private static function findSortablesInMemory(EntityManagerInterface $entityManager): array
    {
        $unitOfWork = $entityManager->getUnitOfWork();
        $entities = $unitOfWork->getScheduledEntityInsertions();
        $root = $entityManager->getClassMetadata(__Entity__::class)->rootEntityName;
        foreach ($unitOfWork->getIdentityMap()[$root] ?? [] as $entity) {
            $entities[spl_object_id($entity)] = $entity;
        }

        return array_filter($entities, static fn (object $entity) => $entity instanceof self);
    }
}
