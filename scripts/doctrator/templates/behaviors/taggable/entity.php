<?php

use Doctrator\EntityManagerContainer;

class Taggable
{
    /** @var list<string>|null All the tags, while they differ from the saved ones. */
    private ?array $pendingTags = null;

    /** @return list<string> The tags as saveTags() would leave them. */
    public function getTags(): array
    {
        return $this->pendingTags ?? $this->getSavedTags();
    }

    /** @return list<string> */
    public function getSavedTags(): array
    {
        return $this->taggings->map(static fn (__Tagging__ $tagging) => $tagging->getTag()->getName())->getValues();
    }

    /** @param list<string>|string $tags A list, or one text with commas. */
    public function setTags(array|string $tags): static
    {
        $this->pendingTags = self::splitTags($tags);

        return $this;
    }

    /** @param list<string>|string $tags A list, or one text with commas. */
    public function addTags(array|string $tags): static
    {
        return $this->setTags([...$this->getTags(), ...self::splitTags($tags)]);
    }

    /** @param list<string>|string $tags A list, or one text with commas. */
    public function removeTags(array|string $tags): static
    {
        return $this->setTags(array_diff($this->getTags(), self::splitTags($tags)));
    }

    public function removeAllTags(): static
    {
        return $this->setTags([]);
    }

    /** Persists this entity with its tags, and flushes. */
    public function saveTags(): void
    {
        $names = $this->getTags();
        $entityManager = EntityManagerContainer::of($this);
        $entityManager->persist($this);
        $entityManager->getConnection()->transactional(function () use ($entityManager, $names): void {
            $tags = [];
            foreach ($names as $name) {
                $tag = $entityManager->getRepository(__Tag__::class)->findOneBy(['name' => $name]);
                if ($tag === null) {
                    // Written at once, since the database may take the next name for the same one.
                    $tag = new __Tag__();
                    $tag->setName($name);
                    $entityManager->persist($tag);
                    $entityManager->flush();
                }
                $tags[$tag->getId()] = $tag;
            }
            foreach ($this->taggings->toArray() as $tagging) {
                if (!isset($tags[$tagging->getTag()->getId()])) {
                    $this->taggings->removeElement($tagging);
                }
                unset($tags[$tagging->getTag()->getId()]);
            }
            foreach ($tags as $tag) {
                $tagging = new __Tagging__();
                $tagging->setParent($this);
                $tagging->setTag($tag);
                $this->taggings->add($tagging);
            }
            $entityManager->persist($this);
            $entityManager->flush();
        });
        $this->pendingTags = null;
    }

    /** @return list<string> */
    private static function splitTags(array|string $tags): array
    {
        $names = array_map(static fn ($name) => trim((string) $name), is_string($tags) ? explode(',', $tags) : $tags);

        return array_values(array_unique(array_diff($names, [''])));
    }
}
