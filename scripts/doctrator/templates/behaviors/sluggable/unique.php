<?php

use Doctrine\ORM\EntityManagerInterface;

class Unique
{
    /** The proposal, or the first of proposal-2, proposal-3 and so on that is free. `$own` counts as free. */
    private function fitSlug(EntityManagerInterface $entityManager, string $proposal, ?string $own = null): string
    {
        // A number may replace the end of a long slug. Matching too much does no harm.
        $start = self::cutSlug($proposal, max(0, __length__ - 10));
        $stored = $entityManager->createQueryBuilder()
            ->select('e.__slug__')
            ->from(__Entity__::class, 'e')
            ->where('e.__slug__ LIKE :start')
            ->setParameter('start', strtr($start, '\\[', '__') . '%')
            ->getQuery()
            ->getSingleColumnResult();
        $taken = array_fill_keys(array_diff($stored, [$own]), true);
        $unitOfWork = $entityManager->getUnitOfWork();
        foreach ($unitOfWork->getScheduledEntityInsertions() + $unitOfWork->getScheduledEntityUpdates() as $other) {
            if ($other instanceof self && $other !== $this) {
                $taken[(string) $other->__slug__] = true;
            }
        }

        $slug = self::cutSlug($proposal, __length__);
        for ($number = 2; isset($taken[$slug]); $number++) {
            $slug = self::cutSlug($proposal, __length__ - strlen("-$number")) . "-$number";
        }

        return $slug;
    }
}
