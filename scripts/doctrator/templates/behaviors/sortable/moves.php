<?php

use Doctrator\EntityManagerContainer;
use Doctrine\ORM\EntityManagerInterface;

class Moves
{
    public function isFirst(): bool
    {
        return $this->getPrevious() === false;
    }

    public function isLast(): bool
    {
        return $this->getNext() === false;
    }

    /** False for the last. */
    public function getNext(): __Entity__|false
    {
        return $this->findNeighbor('>', 'ASC');
    }

    /** False for the first. */
    public function getPrevious(): __Entity__|false
    {
        return $this->findNeighbor('<', 'DESC');
    }

    /** @throws \RuntimeException For the first. */
    public function moveUp(): void
    {
        $this->swapWith($this->getPrevious() ?: throw new \RuntimeException('The entity is already the first.'));
    }

    /** @throws \RuntimeException For the last. */
    public function moveDown(): void
    {
        $this->swapWith($this->getNext() ?: throw new \RuntimeException('The entity is already the last.'));
    }

    /** Exchanges the two positions in the database at once, and writes nothing else. */
    public function swapWith(__Entity__ $other): void
    {
        [$own, $others] = [$this->readStoredPosition(), $other->readStoredPosition()];
        $entityManager = EntityManagerContainer::of($this);
        $entityManager->getConnection()->transactional(function () use ($entityManager, $other, $own, $others): void {
            $this->writePosition($entityManager, $others);
            $other->writePosition($entityManager, $own);
        });
        $this->takeStoredPosition($entityManager, $others);
        $other->takeStoredPosition($entityManager, $own);
    }

    private function findNeighbor(string $comparison, string $direction): __Entity__|false
    {
        $position = $this->readStoredPosition();

        return EntityManagerContainer::of($this)->createQueryBuilder()
            ->select('e')
            ->from(__Entity__::class, 'e')
            ->where("e.__position__ $comparison :position")
            ->setParameter('position', $position)
            ->orderBy('e.__position__', $direction)
            ->setMaxResults(1)
            ->getQuery()
            ->getOneOrNullResult() ?? false;
    }

    private function readStoredPosition(): int
    {
        // Reading the property loads a proxy.
        $unitOfWork = $this->__position__ === null ? null : EntityManagerContainer::of($this)->getUnitOfWork();

        return $unitOfWork?->getOriginalEntityData($this)['__position__']
            ?? throw new \RuntimeException('The entity has no place in the list until it is saved.');
    }

    private function writePosition(EntityManagerInterface $entityManager, int $position): void
    {
        $metadata = $entityManager->getClassMetadata(__Entity__::class);
        $query = $entityManager->createQueryBuilder()
            ->update(__Entity__::class, 'e')
            ->set('e.__position__', ':position')
            ->setParameter('position', $position);
        foreach ($metadata->getIdentifierValues($this) as $name => $value) {
            $query->andWhere("e.$name = :key_$name");
            $query->setParameter("key_$name", $value, $metadata->getTypeOfField($name));
        }
        $query->getQuery()->execute();
    }

    /** Tells Doctrine too, so that the next flush does not take it for a move. */
    private function takeStoredPosition(EntityManagerInterface $entityManager, int $position): void
    {
        $this->__position__ = $position;
        $entityManager->getUnitOfWork()->setOriginalEntityProperty(spl_object_id($this), '__position__', $position);
    }
}
