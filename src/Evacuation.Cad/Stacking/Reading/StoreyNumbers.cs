namespace Evacuation.Cad.Stacking;

/// <summary>Finds the numbers that go with a word: one, a range ("2 to 5") or a list ("2 and 4").</summary>
internal static class StoreyNumbers
{
    /// <summary>
    /// The numbers after a word of some kind, or else before it; null if there are none. So the number of a view, as
    /// in "1 LEVEL 2", is passed over.
    /// </summary>
    public static List<int>? Beside(List<StoreyWord> words, string kind)
    {
        List<Run> runs = Runs(words);
        Run? found = runs.Find(run => run.Before == kind) ?? runs.Find(run => run.After == kind);
        return found?.Numbers;
    }

    /// <summary>The numbers after a word of some kind, and before one of another if that is given.</summary>
    public static List<int>? After(List<StoreyWord> words, string kind, string? before = null) =>
        Runs(words).Find(run => run.Before == kind && (before is null || run.After == before))?.Numbers;

    private static List<Run> Runs(List<StoreyWord> words)
    {
        var runs = new List<Run>();
        int at = 0;
        while (at < words.Count)
        {
            string? before = KindAt(at - 1);
            if (NumberAt(at) is not var (first, end))
            {
                at++;
                continue;
            }

            List<int> numbers = [first];
            while (Continue(numbers, end) is { } further)
                end = further;
            runs.Add(new Run(numbers, before, KindAt(end)));
            at = end;
        }

        return runs;

        string? KindAt(int i) => words.ElementAtOrDefault(i).Kind;

        (int Value, int End)? NumberAt(int i) =>
            (KindAt(i), KindAt(i + 1)) switch
            {
                (StoreyWords.Number, _) => (words[i].Number, i + 1),
                ("minus", StoreyWords.Number) => (-words[i + 1].Number, i + 2),
                _ => null,
            };

        // The word for a storey may stand on either side of the link: "2F to 5F", "level 2 to level 5".
        int? Continue(List<int> numbers, int end)
        {
            int link = IsLink(end) ? end : end + 1;
            if (!IsLink(link) || (NumberAt(link + 1) ?? NumberAt(link + 2)) is not var (last, further))
                return null;
            if (last <= numbers[^1])
                return null;

            int next = KindAt(link) == "to" ? numbers[^1] + 1 : last;
            numbers.AddRange(Enumerable.Range(next, last - next + 1));
            return further;
        }

        bool IsLink(int i) => KindAt(i) is "to" or "and";
    }

    /// <summary>Numbers that go together, and the kinds of the words on either side.</summary>
    private sealed record Run(List<int> Numbers, string? Before, string? After);
}
