<?php

class Slugify
{
    private const SLUG_LETTERS = [
        'a' => 'àáâãäåāăąǎǟǡǻȁȃȧḁạảấầẩẫậắằẳẵặ',
        'ae' => 'æǣǽ',
        'b' => 'ḃḅḇ',
        'c' => 'çćĉċčḉ',
        'd' => 'ďḋḍḏḑḓđð',
        'e' => 'èéêëēĕėęěȅȇȩḕḗḙḛḝẹẻẽếềểễệə',
        'f' => 'ḟ',
        'g' => 'ĝğġģǧǵḡ',
        'h' => 'ĥȟḣḥḧḩḫẖħ',
        'i' => 'ìíîïĩīĭįǐȉȋḭḯỉịı',
        'ij' => 'ĳ',
        'j' => 'ĵǰ',
        'k' => 'ķǩḱḳḵĸ',
        'l' => 'ĺļľḷḹḻḽłŀ',
        'm' => 'ḿṁṃ',
        'n' => 'ñńņňǹṅṇṉṋŉŋ',
        'o' => 'òóôõöōŏőơǒǫǭȍȏȫȭȯȱṍṏṑṓọỏốồổỗộớờởỡợøǿ',
        'oe' => 'œ',
        'p' => 'ṕṗ',
        'r' => 'ŕŗřȑȓṙṛṝṟ',
        's' => 'śŝşšșṡṣṥṧṩſ',
        'ss' => 'ß',
        't' => 'ţťțṫṭṯṱẗŧ',
        'th' => 'þ',
        'u' => 'ùúûüũūŭůűųưǔǖǘǚǜȕȗṳṵṷṹṻụủứừửữự',
        'v' => 'ṽṿ',
        'w' => 'ŵẁẃẅẇẉẘ',
        'x' => 'ẋẍ',
        'y' => 'ýÿŷȳẏẙỳỵỷỹ',
        'z' => 'źżžẑẓẕ',
    ];

    /** Folds Latin letters to ASCII, and percent-encodes those of other scripts. */
    public static function slugify(string $text): string
    {
        $text = mb_strtolower(mb_convert_encoding($text, 'UTF-8', 'UTF-8'));
        // A "<" that opens no tag is only punctuation.
        $text = preg_replace('~</?[a-z][^<>]*>~', '', $text);
        foreach (self::SLUG_LETTERS as $plain => $letters) {
            $text = preg_replace("/[$letters]/u", $plain, $text);
        }
        $text = preg_replace('/(?<=[a-z])\p{M}+/u', '', $text);
        $text = preg_replace('/[^\p{L}\p{M}\p{N}\p{Pd}\p{Z}\s._]/u', '', $text);
        $text = preg_replace('/[\p{Pd}\p{Z}\s.]+/u', '-', $text);

        return strtolower(rawurlencode(trim($text, '-')));
    }
}
