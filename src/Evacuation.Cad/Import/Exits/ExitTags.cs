namespace Evacuation.Cad.Import;

/// <summary>Finds the EXIT blocks of a drawing, and tells them from exit signs and lights.</summary>
internal static class ExitTags
{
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

    public static List<Placement> Find(
        FlatDrawing flat,
        DxfDocument document,
        LayerRoles layers,
        Box? region,
        FindingLog log
    )
    {
        var tags = new List<Placement>();
        var passedOver = new SortedSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (var copies in flat.Placements.GroupBy(placement => placement.Name))
        {
            List<string> words = NameWords.Of(NameWords.WithoutXref(copies.Key));
            if (!words.Exists(IsExitWord) || IsSign(copies.Key))
                continue;
            bool plainName = words.TrueForAll(word =>
                word.Length == 1 || char.IsDigit(word[0]) || IsExitWord(word) || Harmless.Contains(word)
            );
            foreach (Placement copy in copies.Where(copy => region?.Contains(copy.Position) != false))
            {
                if (
                    document.Layers.GetValueOrDefault(copy.Layer) is { IsOff: true }
                    || layers[copy.Layer]
                        is {
                            Role: Role.Ignored,
                            Named: not (Role.Wall or Role.Door or Role.Glazing),
                            IsSetByUser: true
                        }
                )
                {
                    continue;
                }

                if (
                    copy.Insert.Attribute("WIDTH") is not null
                    || (!IsSign(copy.Layer) && (plainName || copy.Insert.Attribute("ID") is not null))
                )
                {
                    tags.Add(copy);
                }
                else
                {
                    passedOver.Add(copy.Name);
                }
            }
        }

        if (passedOver.Count > 0)
        {
            log.Info(
                FindingCodes.ExitIgnored,
                $"Copies of {FindingLog.Some(passedOver)} were taken as signs or lights, not as exits. To tag an exit, insert a block named EXIT in its opening."
            );
        }

        return tags;
    }

    private static bool IsExitWord(string word) => Vocabulary.Of(word).Role == Role.Exit;

    private static bool IsSign(string name) =>
        Vocabulary.Of("exit " + NameWords.WithoutXref(name)) is (Role.Ignored, var word)
        && (IsExitWord(word) || word is "lite" or "light" or "lighting" or "signage");
}
