using Evacuation.Cad.Elements;
using Evacuation.Cad.Model;

namespace Evacuation.Cad.Stacking;

/// <summary>A plan as one storey of its building. See <see cref="StoreyNames"/> for the rank.</summary>
internal sealed record TitledPlan(Storey Plan, string Title, double Rank);

/// <summary>
/// Finds the storeys in a drawing that holds them all. Plans and titles are paired, the nearest first: once with every
/// title under its plan, and once with every title over it. The way that pairs more is the drawing's. The titles of
/// sections and the like take part, so that those are not given a storey's title.
/// </summary>
internal static class StoreyTitles
{
    /// <summary>A longer text, in characters, is a note.</summary>
    private const int LongestTitle = 80;

    // A title may stand beyond dimensions and grid lines: this many metres off, or this share of its plan's size.
    private const double LeastReach = 12;
    private const double ReachShare = 0.75;

    /// <summary>A title that is off to one side is less likely than one that is as far below.</summary>
    private const double SidewaysWeight = 2;

    /// <summary>Titles are mostly under their plans, so those over them must be nearer by this factor to win.</summary>
    private const double OverPenalty = 1.5;

    /// <summary>A drawing with so many storeys named alongside it is a section, and they are its level marks.</summary>
    private const int FewestLevelMarks = 3;

    /// <summary>The plans that have a storey's title, lowest first. Two plans may have one rank.</summary>
    public static List<TitledPlan> Of(IReadOnlyList<Storey> plans, IReadOnlyList<Label> labels)
    {
        List<Title> titles = [.. labels.Select(TitleOf).OfType<Title>().Where(title => !IsIndoors(title.Place, plans))];
        List<Pair> under = Paired(plans, titles, isOver: false);
        List<Pair> over = Paired(plans, titles, isOver: true);
        bool areOver = over.Count == under.Count ? OverPenalty * Cost(over) < Cost(under) : over.Count > under.Count;

        // "GF" is below "1F", though the first floor is the ground floor where there is no other.
        return
        [
            .. from pair in areOver ? over : under
            from storey in pair.Title.Storeys
            orderby storey.Rank, storey.Number is not null, pair.Plan.Extent.MinX
            select new TitledPlan(pair.Plan, pair.Title.TextFor(storey), storey.Rank),
        ];

        static double Cost(List<Pair> pairs) => pairs.Sum(pair => pair.Cost);
    }

    private static Title? TitleOf(Label label)
    {
        if (label.Text.Length > LongestTitle)
            return null;

        List<StoreyWord> words = StoreyWords.Of(label.Text);
        if (StoreyNames.Has(words, "note"))
            return null;

        string text = ExitMark.PlainName(label.Text);
        if (StoreyNames.Has(words, "other") || StoreyNames.Has(words, "roof"))
            return new Title(text, label.Place, []);

        // A letter and a number alone, such as "B1", may as well mark a grid line, a beam or a door.
        bool isTerse = words.TrueForAll(word => word.Kind is null or StoreyWords.Number || IsLetter(word));
        List<NamedStorey> storeys = StoreyNames.In(words);
        return storeys.Count == 0 ? null : new Title(text, label.Place, storeys) { IsTerse = isTerse };

        static bool IsLetter(StoreyWord word) => word.Kind!.StartsWith("letter", StringComparison.Ordinal);
    }

    private static bool IsIndoors(Vec2 place, IReadOnlyList<Storey> plans) =>
        plans.Any(plan => plan.Extent.Contains(place) && plan.SpaceNear(place) is not null);

    private static List<Pair> Paired(IReadOnlyList<Storey> plans, List<Title> titles, bool isOver)
    {
        IEnumerable<Pair> possible = plans.SelectMany(plan => PairsOf(plan, titles, isOver));
        var pairs = new List<Pair>();
        foreach (Pair pair in possible.OrderBy(pair => pair.Title.IsTerse).ThenBy(pair => pair.Cost))
        {
            if (!pairs.Exists(taken => taken.Plan == pair.Plan || ReferenceEquals(taken.Title, pair.Title)))
                pairs.Add(pair);
        }

        return pairs;
    }

    private static IEnumerable<Pair> PairsOf(Storey plan, List<Title> titles, bool isOver)
    {
        Box box = plan.Extent;
        double reach = Math.Max(LeastReach, ReachShare * box.LongSide);
        IEnumerable<Title> alongside = titles.Where(title => Beyond(title) < 0 && Aside(title) < LeastReach);
        int marks = alongside.SelectMany(title => title.Storeys.Take(1)).Distinct().Count();
        foreach (Title title in titles)
        {
            bool isOnThatSide = title.Place.Y > box.Middle.Y == isOver;
            bool isMark = Beyond(title) < 0 && (marks >= FewestLevelMarks || title.IsTerse);
            double distance = Math.Abs(Beyond(title)) + (SidewaysWeight * Aside(title));

            // Measured by the plan's size, so that a legend or a shed does not take its neighbour's title.
            if (isOnThatSide && !isMark && distance <= reach)
                yield return new Pair(plan, title, (1 + distance) / box.Diagonal.Length);
        }

        double Beyond(Title title) => Math.Abs(title.Place.Y - box.Middle.Y) - (box.Height / 2);

        double Aside(Title title) => Math.Max(0, Math.Abs(title.Place.X - box.Middle.X) - (box.Width / 2));
    }

    /// <summary>A text that may head a drawing. That of a section, say, has no storeys.</summary>
    private sealed record Title(string Text, Vec2 Place, List<NamedStorey> Storeys)
    {
        public bool IsTerse { get; init; }

        public string TextFor(NamedStorey storey) => Storeys.Count > 1 ? Invariant($"{Text} ({storey.Number})") : Text;
    }

    private sealed record Pair(Storey Plan, Title Title, double Cost);
}
