<?php

class TaggableRepository
{
    /** @return list<string> The tags that are in use, by name. */
    public function getTags(): array
    {
        $names = array_map('strval', array_keys($this->getTagsWithCount()));
        sort($names, SORT_STRING);

        return $names;
    }

    /** @return array<string, int> How many entities have each tag, the most used first. */
    public function getTagsWithCount(int|false $limit = false): array
    {
        $rows = $this->getEntityManager()->createQueryBuilder()
            ->select('tag.name', 'COUNT(tagging.id) AS uses')
            ->from(__Tagging__::class, 'tagging')
            ->join('tagging.tag', 'tag')
            ->groupBy('tag.name')
            ->orderBy('uses', 'DESC')
            ->addOrderBy('tag.name')
            ->setMaxResults($limit === false ? null : $limit)
            ->getQuery()
            ->getScalarResult();

        return array_map('intval', array_column($rows, 'uses', 'name'));
    }
}
