<?php

use Doctrine\ORM\EntityManagerInterface;

class Repeatable
{
    private function fitSlug(EntityManagerInterface $entityManager, string $proposal, ?string $own = null): string
    {
        return self::cutSlug($proposal, __length__);
    }
}
