<?php

class SortableRepository
{
    /** Null while there are no rows. */
    public function getMinPosition(): ?int
    {
        $position = $this->createQueryBuilder('e')->select('MIN(e.__position__)')->getQuery()->getSingleScalarResult();

        return $position === null ? null : (int) $position;
    }

    /** Null while there are no rows. */
    public function getMaxPosition(): ?int
    {
        $position = $this->createQueryBuilder('e')->select('MAX(e.__position__)')->getQuery()->getSingleScalarResult();

        return $position === null ? null : (int) $position;
    }
}
