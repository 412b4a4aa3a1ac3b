using Evacuation.Cad.Elements;
using Evacuation.Cad.Files;
using Evacuation.Cad.Problems;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>Finds the EXIT blocks of a drawing, and tells them from exit signs and lights.</summary>
internal static class ExitTags
{
    private const string WidthTag = "WIDTH";
    private const string NameTag = "ID";

    /// <summary>A scale that is this near to one is only the rounding of a rotation.</summary>
    private const double NegligibleScaling = 1e-9;

    /// <summary>Words that may stand beside "exit" in a tag's name.</summary>
    private static readonly string[] Harmless =
    [
        "emergency",
        "fire",
        "final",
        "main",
        "evac",
        "evacuation",
        "tag",
        "marker",
        "block",
        "de",
        "di",
        "secours",
        "emergencia",
        "emergenza",
    ];

    /// <summary>
    /// Empty if it states none. A bare number inside an external reference is in that drawing's unit, and is converted.
    /// </summary>
    public static string WidthOf(Placement tag)
    {
        string stated = tag.Insert.Attribute(WidthTag)?.Trim() ?? "";
        Placement? reference = tag.Parent;
        while (reference is { Xref: null })
            reference = reference.Parent;
        double scale = reference?.Transform.Scale ?? 1;
        bool isScaled = Math.Abs(scale - 1) > NegligibleScaling;
        return isScaled && WidthText.BareNumber(stated) is { } width ? Invariant($"{width * scale:0.######}") : stated;
    }

    public static string NameOf(Placement tag) => ExitMark.PlainName(tag.Insert.Attribute(NameTag));

    public static List<Placement> Find(VisibleContent content, FindingLog log)
    {
        var tags = new List<Placement>();
        var passedOver = new SortedSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var copies in content.Flat.Placements.GroupBy(placement => placement.Name))
        {
            List<string> words = NameWords.Of(Vocabulary.WithoutXref(copies.Key));
            if (!words.Exists(IsExitWord) || IsSign(copies.Key))
                continue;

            bool hasPlainName = words.TrueForAll(IsPlainWord);
            foreach (Placement copy in copies.Where(copy => IsWanted(copy, content)))
            {
                if (IsTag(copy, hasPlainName))
                    tags.Add(copy);
                else
                    passedOver.Add(copy.Name);
            }
        }

        if (passedOver.Count > 0)
        {
            log.Note(
                FindingCodes.ExitIgnored,
                $"Copies of {Words.Some(passedOver)} were taken as signs or lights, not as exits. "
                    + $"To tag an exit, insert a block named EXIT in its opening."
            );
        }

        return tags;
    }

    private static bool IsWanted(Placement copy, VisibleContent content)
    {
        bool isInRegion = content.Region?.Contains(copy.Position) ?? true;
        bool isHidden = copy.IsOff || copy.IsClippedAway;

        // A layer of walls, doors or glazing may be ignored only because the user named others in its place.
        bool isIgnored =
            content.Layers[copy.Layer] is
            { Role: Role.Ignored, IsSetByUser: true, Named: not (Role.Wall or Role.Door or Role.Glazing) };
        return isInRegion && !isHidden && !isIgnored;
    }

    private static bool IsTag(Placement copy, bool hasPlainName)
    {
        if (copy.Insert.Attribute(WidthTag) is not null)
            return true;
        return !IsSign(copy.Layer) && (hasPlainName || copy.Insert.Attribute(NameTag) is not null);
    }

    private static bool IsExitWord(string word) => Vocabulary.Of(word).Role == Role.Exit;

    private static bool IsPlainWord(string word) =>
        word.Length == 1 || char.IsDigit(word[0]) || IsExitWord(word) || Harmless.Contains(word);

    private static bool IsSign(string name)
    {
        var (role, word) = Vocabulary.Of("exit " + Vocabulary.WithoutXref(name));
        return role == Role.Ignored && (IsExitWord(word) || word is "lite" or "light" or "lighting" or "signage");
    }
}
