<?php

class GetModified
{
    /** @return array<string, mixed> The original value of all that has changed. */
    public function getModified(): array
    {
        return array_map(static fn (array $change) => $change[0], $this->changeSet());
    }
}
