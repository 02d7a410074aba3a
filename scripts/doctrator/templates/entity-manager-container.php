<?php

use Doctrine\ORM\EntityManagerInterface;

/** Holds the entity manager, so that the entities do not have to. */
class EntityManagerContainer
{
    private static ?EntityManagerInterface $entityManager = null;

    /** @var \WeakMap<object, \WeakReference<EntityManagerInterface>>|null */
    private static ?\WeakMap $managers = null;

    public static function set(EntityManagerInterface $entityManager): void
    {
        self::$entityManager = $entityManager;
    }

    /** @throws \RuntimeException If none was set. */
    public static function get(): EntityManagerInterface
    {
        return self::$entityManager ?? throw new \RuntimeException(
            sprintf('There is no entity manager. Pass one to %s::set().', self::class),
        );
    }

    public static function clear(): void
    {
        self::$entityManager = null;
    }

    /** Notes which manager has loaded or persisted an entity. It keeps neither of them alive. */
    public static function remember(object $entity, EntityManagerInterface $entityManager): void
    {
        self::$managers ??= new \WeakMap();
        self::$managers[$entity] = \WeakReference::create($entityManager);
    }

    /** The manager that is remembered for an entity, or else the one that was set. */
    public static function of(object $entity): EntityManagerInterface
    {
        return (self::$managers[$entity] ?? null)?->get() ?? self::get();
    }
}
