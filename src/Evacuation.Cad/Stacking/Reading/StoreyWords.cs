using System.Globalization;
using System.Text.RegularExpressions;
using Evacuation.Cad.Files;

namespace Evacuation.Cad.Stacking;

/// <summary>A word of a storey's name.</summary>
/// <param name="Kind">Its heading in storey-names.txt; "number" for a number; null if it is unknown.</param>
/// <param name="Number">What a number counts.</param>
internal readonly record struct StoreyWord(string? Kind, int Number = 0);

/// <summary>Takes a title or a file's name apart into the words of storey-names.txt.</summary>
internal static partial class StoreyWords
{
    public const string Number = "number";

    /// <summary>A larger number is a room's, a sheet's or a year.</summary>
    private const int HighestStorey = 99;

    private const string HanDigits = "一二三四五六七八九";
    private const char HanTen = '十';
    private const char FirstWideLetter = '\uFF01';
    private const char LastWideLetter = '\uFF5E';

    private static readonly WordList Known = new("storey-names.txt");

    public static List<StoreyWord> Of(string text)
    {
        List<string> words = NameWords.Of(Spelt(text));
        var found = new List<StoreyWord>();
        for (int i = 0; i < words.Count; i++)
        {
            string? pair = i + 1 < words.Count && !IsInInitials(i) ? HeadingOfPair(words[i], words[i + 1]) : null;
            StoreyWord word = WordOf(words[i], pair ?? Known.HeadingOf(words[i]));
            if (pair is not null)
                i++;
            if (word.Kind != "ending")
                found.Add(word);
        }

        return found;

        // "P.B." is a ground floor, but two letters out of "N.P.T." are not.
        bool IsInInitials(int i) => IsLetter(i) && IsLetter(i + 1) && (IsLetter(i - 1) || IsLetter(i + 2));

        bool IsLetter(int i) => words.ElementAtOrDefault(i) is [var only] && char.IsLetter(only);
    }

    /// <summary>Drops scales and heights, and writes out the marks that splitting into words would lose.</summary>
    private static string Spelt(string text)
    {
        text = string.Concat(text.Select(Narrow));
        text = HanNumber().Replace(text, match => Invariant($" {ValueOfHan(match.Value)}"));
        text = ScaleOrHeight().Replace(text, " ");
        text = RangeMark().Replace(text, " to ");
        text = ListMark().Replace(text, " and ");
        return MinusMark().Replace(text, " minus ");
    }

    private static char Narrow(char letter) =>
        letter is >= FirstWideLetter and <= LastWideLetter ? (char)(letter - FirstWideLetter + '!') : letter;

    private static int ValueOfHan(string numeral)
    {
        int value = 0;
        foreach (char sign in numeral)
        {
            int digit = HanDigits.IndexOf(sign, StringComparison.Ordinal) + 1;
            value = sign == HanTen ? Math.Max(1, value) * 10 : value + digit;
        }

        return value;
    }

    /// <summary>What two words mean together, if neither means it alone.</summary>
    private static string? HeadingOfPair(string first, string second)
    {
        if (char.IsDigit(first[0]) || char.IsDigit(second[0]))
            return null;

        string? heading = Known.HeadingOf(first + second);
        return heading == Known.HeadingOf(first) || heading == Known.HeadingOf(second) ? null : heading;
    }

    private static StoreyWord WordOf(string word, string? heading)
    {
        if (int.TryParse(heading ?? word, NumberStyles.None, CultureInfo.InvariantCulture, out int number))
            return number <= HighestStorey ? new StoreyWord(Number, number) : default;

        // A letter has no plural: "les" is not "l".
        bool isPluralOfLetter = word.Length > 1 && heading?.StartsWith("letter", StringComparison.Ordinal) == true;
        return isPluralOfLetter ? default : new StoreyWord(heading);
    }

    [GeneratedRegex("[一二三四五六七八九十]{1,3}(?=[层層階楼至到~〜、-])")]
    private static partial Regex HanNumber();

    [GeneratedRegex(@"1\s*[:/]\s*\d{2,}|\d+/\d+\s*""\s*=.*|[-+±]?\d+[.,]\d{2,}")]
    private static partial Regex ScaleOrHeight();

    [GeneratedRegex(@"(?<=\d[\p{L}.°]{0,3}\s*)([-–~〜]|\s[aà]\s)(?=\s*\p{L}?\d)")]
    private static partial Regex RangeMark();

    [GeneratedRegex(@"(?<=\d[\p{L}.°]{0,3}\s*)[,&+、](?=\s*\d)")]
    private static partial Regex ListMark();

    /// <summary>A hyphen that joins a number to a word, as in "level-3", is none. The French "R-1" is one.</summary>
    [GeneratedRegex(@"((?<![\p{L}\d])[-–]|(?<=(^|[\W_])[RrNn])-|−)(?=\d)")]
    private static partial Regex MinusMark();
}
