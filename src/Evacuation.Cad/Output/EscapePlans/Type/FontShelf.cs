using System.Globalization;
using System.Text;
using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using SixLabors.Fonts;
using SixLabors.Fonts.Unicode;

namespace Evacuation.Cad.Output;

/// <summary>
/// Finds a font for each letter: Noto Sans, which is built in, or else one that the user gives, or else one of the
/// machine's.
/// </summary>
internal sealed class FontShelf
{
    /// <summary>
    /// Latin, Greek and Cyrillic end here, and a second block of them and punctuation follow. They need no shaping.
    /// </summary>
    private const int EndOfCyrillic = 0x52F;
    private const int FirstLaterLatin = 0x1E00;
    private const int LastLetterlike = 0x218F;

    private static readonly Script[] Scripts = [.. Resources.Lines("scripts.txt").Select(Script.Parse)];

    private readonly List<FontFamily> given = [];
    private readonly Func<IEnumerable<FontFamily>> installed;
    private readonly Dictionary<Rune, FontFamily?> found = [];

    /// <param name="paths">The user's font files.</param>
    /// <param name="installed">
    /// Gives the machine's fonts, when they are first needed. By default the system is asked.
    /// </param>
    /// <exception cref="BadInputException">A file is no font.</exception>
    public FontShelf(IEnumerable<string> paths, Func<IEnumerable<FontFamily>>? installed = null)
    {
        this.installed = installed ?? (() => SystemFonts.Families);
        var builtIn = new FontCollection();
        builtIn.Add(new MemoryStream(BuiltIn(isBold: true)), CultureInfo.InvariantCulture);
        Usual = builtIn.Add(new MemoryStream(BuiltIn(isBold: false)), CultureInfo.InvariantCulture);
        var own = new FontCollection();
        foreach (string path in paths)
            given.AddRange(Read(path, own));
    }

    public FontFamily Usual { get; }

    public static byte[] BuiltIn(bool isBold) => Resources.Bytes(isBold ? "NotoSans-Bold.ttf" : "NotoSans-Regular.ttf");

    /// <summary>Whether the built-in font shows a text letter by letter, from left to right.</summary>
    public bool IsPlain(string text) => text.EnumerateRunes().All(IsPlain);

    /// <summary>The fonts for those of a text's letters that the built-in one cannot show.</summary>
    public List<FontFamily> For(string text) =>
        [.. Foreign(text).OrderBy(RankOf).Select(FamilyOf).OfType<FontFamily>().Distinct()];

    /// <summary>A warning for each script of which some letters have no font.</summary>
    public IEnumerable<Finding> Missing(IEnumerable<string> texts) =>
        from text in texts.Distinct()
        from letter in Foreign(text)
        where FamilyOf(letter) is null
        group (Text: text, Letter: letter) by Scripts.ElementAtOrDefault(RankOf(letter))?.Name into lacking
        select Warning(lacking.First().Letter, lacking.Select(one => one.Text).Distinct());

    private static Finding Warning(Rune letter, IEnumerable<string> texts)
    {
        Script? script = Scripts.ElementAtOrDefault(RankOf(letter));
        string what = script?.Name ?? Invariant($"U+{letter.Value:X4}");
        string font = script is null ? "one that has it" : $"'{script.Fonts[0]}'";
        return new Finding(
            FindingCodes.FontMissing,
            Severity.Warning,
            $"No font was found for {what}, so the sheets show empty boxes in {Words.Some(texts)}. Install "
                + $"{font}, or give its file as {Terms.Font}.",
            place: null
        );
    }

    private static int RankOf(Rune letter) =>
        Array.FindIndex(Scripts, script => letter.Value >= script.First && letter.Value <= script.Last);

    private static bool Has(FontFamily family, Rune letter)
    {
        try
        {
            Font font = family.CreateFont(size: 1, family.GetAvailableStyles().Min());
            return font.FontMetrics.TryGetGlyphMetrics(
                    new CodePoint(letter.Value),
                    TextAttributes.None,
                    TextDecorations.None,
                    LayoutMode.HorizontalTopBottom,
                    ColorFontSupport.None,
                    out var glyphs
                )
                && glyphs[0].GlyphType != GlyphType.Fallback;
        }
        catch (Exception fault) when (IsOfBadFont(fault))
        {
            // Machines have fonts of bitmaps alone, which cannot be printed as outlines.
            return false;
        }
    }

    private static bool IsOfBadFont(Exception fault) =>
        fault
            is InvalidFontFileException
                or FontException
                or IOException
                or NotSupportedException
                or UnauthorizedAccessException;

    private static List<FontFamily> Read(string path, FontCollection collection)
    {
        try
        {
            using var stream = new MemoryStream(InputFiles.ReadBytes(path));
            return path.EndsWith(".ttc", StringComparison.OrdinalIgnoreCase)
                ? [.. collection.AddCollection(stream, CultureInfo.InvariantCulture)]
                : [collection.Add(stream, CultureInfo.InvariantCulture)];
        }
        catch (BadInputException fault)
        {
            throw fault.Within($"The font '{path}':");
        }
        catch (Exception fault) when (IsOfBadFont(fault))
        {
            throw new BadInputException(
                ProblemCodes.BadFile,
                $"'{path}' is no TrueType or OpenType font that can be read.",
                fault
            );
        }
    }

    private bool IsPlain(Rune letter) =>
        letter.Value is <= EndOfCyrillic or (>= FirstLaterLatin and <= LastLetterlike)
        && Rune.GetUnicodeCategory(letter) is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.Format)
        && Has(Usual, letter);

    private IEnumerable<Rune> Foreign(string text) =>
        text.EnumerateRunes()
            .Distinct()
            .Where(letter => Rune.GetUnicodeCategory(letter) is not (UnicodeCategory.Format or UnicodeCategory.Control))
            .Where(letter => RankOf(letter) >= 0 || !Has(Usual, letter));

    private FontFamily? FamilyOf(Rune letter)
    {
        if (!found.TryGetValue(letter, out FontFamily? family))
        {
            found[letter] = family = Candidates(letter)
                .Where(one => Has(one, letter))
                .Cast<FontFamily?>()
                .FirstOrDefault();
        }

        return family;
    }

    private IEnumerable<FontFamily> Candidates(Rune letter)
    {
        foreach (FontFamily family in given)
            yield return family;

        string[] usual = Scripts.ElementAtOrDefault(RankOf(letter))?.Fonts ?? [];
        IEnumerable<FontFamily> inOrder = installed()
            .OrderBy(family => Array.IndexOf(usual, family.Name) is >= 0 and var place ? place : usual.Length)
            .ThenBy(family => family.Name, StringComparer.Ordinal);
        foreach (FontFamily family in inOrder.Append(Usual))
            yield return family;
    }

    private sealed record Script(int First, int Last, string Name, string[] Fonts)
    {
        public static Script Parse(string line)
        {
            string[] halves = line.Split(':');
            string[] head = halves[0].Split(' ');
            return new Script(
                Code(head[0]),
                Code(head[1]),
                head[2],
                halves[1].Split(',', StringSplitOptions.TrimEntries)
            );

            static int Code(string digits) => int.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        }
    }
}
