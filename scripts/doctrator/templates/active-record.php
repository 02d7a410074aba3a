<?php

use Doctrator\EntityManagerContainer;
use Doctrine\ORM\EntityManagerInterface;
use Doctrine\ORM\EntityRepository;
use Doctrine\ORM\QueryBuilder;

class ActiveRecord
{
    public static function entityManager(): EntityManagerInterface
    {
        return EntityManagerContainer::get();
    }

    /** @return __Repository__ */
    public static function repository(): EntityRepository
    {
        return static::entityManager()->getRepository(static::class);
    }

    public static function queryBuilder(string $alias = 'e'): QueryBuilder
    {
        return static::repository()->createQueryBuilder($alias);
    }

    /** Persists this entity, and flushes. */
    public function save(): void
    {
        $this->checkEntityManagerIsClear();
        static::entityManager()->persist($this);
        static::entityManager()->flush();
    }

    /** Removes this entity, and flushes. */
    public function delete(): void
    {
        $this->checkIsNotNew();
        $this->checkEntityManagerIsClear();
        static::entityManager()->remove($this);
        static::entityManager()->flush();
    }

    /** Reads this entity from the database again, dropping its changes. */
    public function refresh(): void
    {
        $this->checkIsNotNew();
        static::entityManager()->refresh($this);
    }

    public function isNew(): bool
    {
        $unitOfWork = static::entityManager()->getUnitOfWork();

        return !$unitOfWork->isInIdentityMap($this) || $unitOfWork->isScheduledForInsert($this);
    }

    public function isModified(): bool
    {
        return $this->changeSet() !== [];
    }

    /** @return array<string, array{mixed, mixed}> The original and the present value of all that has changed. */
    public function changeSet(): array
    {
        $metadata = static::entityManager()->getClassMetadata(static::class);
        $originals = $this->isNew() ? [] : static::entityManager()->getUnitOfWork()->getOriginalEntityData($this);
        $stored = static fn ($value) => $value instanceof \BackedEnum ? $value->value : $value;
        $changes = [];
        foreach ($originals as $name => $original) {
            if (isset($metadata->fieldMappings[$name]) || $metadata->isSingleValuedAssociation($name)) {
                $present = $metadata->getFieldValue($this, $name);
                if ($stored($present) !== $stored($original)) {
                    $changes[$name] = [$original, $present];
                }
            }
        }

        return $changes;
    }

    public function checkIsNew(): void
    {
        if (!$this->isNew()) {
            throw new \RuntimeException('The entity is not new.');
        }
    }

    public function checkIsNotNew(): void
    {
        if ($this->isNew()) {
            throw new \RuntimeException('The entity is new.');
        }
    }

    public function checkIsModified(): void
    {
        if (!$this->isModified()) {
            throw new \RuntimeException('The entity is not modified.');
        }
    }

    public function checkIsNotModified(): void
    {
        if ($this->isModified()) {
            throw new \RuntimeException('The entity is modified.');
        }
    }

    /** A flush writes all that is pending, so saving one entity must not save others by the way. */
    public function checkEntityManagerIsClear(): void
    {
        $unitOfWork = static::entityManager()->getUnitOfWork();
        $pending = $unitOfWork->getScheduledEntityInsertions()
            + $unitOfWork->getScheduledEntityUpdates()
            + $unitOfWork->getScheduledEntityDeletions();
        unset($pending[spl_object_id($this)]);
        if ($pending !== []) {
            throw new \RuntimeException('The entity manager has other work pending. Flush it first.');
        }
    }
}
