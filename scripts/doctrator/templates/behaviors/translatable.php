<?php

class Translatable
{
    /** The translation for a locale. A missing one is created, and saved with this entity. */
    public function translation(string $locale): __Translation__
    {
        foreach ($this->getTranslations() as $translation) {
            if ($translation->getLocale() === $locale) {
                return $translation;
            }
        }
        $translation = new __Translation__();
        $translation->setLocale($locale);
        $translation->setParent($this);

        return $translation;
    }
}
