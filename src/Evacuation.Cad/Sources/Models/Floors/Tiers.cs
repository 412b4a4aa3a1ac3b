namespace Evacuation.Cad.Sources.Models;

/// <summary>
/// The floors of one storey that lie at different heights, each with all decks within a low step of it.
/// </summary>
internal sealed class Tiers
{
    /// <summary>In metres. Decks this near to a larger one are part of it.</summary>
    private const double SameTier = 0.2;

    /// <summary>In metres. A narrower deck is the bare slab under a wall, or a ledge.</summary>
    private const double NarrowestTier = 0.55;

    /// <summary>In metres. Floors that are modelled room by room leave gaps as wide as a wall.</summary>
    private const double WidestJoint = 0.5;

    /// <summary>In metres.</summary>
    private const double EdgeWidth = 0.04;

    private readonly List<Deck> decks;

    /// <param name="decks">A storey's.</param>
    /// <param name="cover">
    /// What is above it. A deck is as large as its part beneath that, since paving can be vast.
    /// </param>
    public Tiers(IEnumerable<Deck> decks, Footprint cover)
    {
        this.decks = LargestFirst(decks);
        List<Deck> rest = this.decks;
        List<Deck> tiers = [];
        while (rest is [var largest, ..])
        {
            List<Deck> alike = rest.FindAll(deck => Math.Abs(deck.Height - largest.Height) <= SameTier);
            rest = [.. rest.Except(alike)];
            Footprint area = alike
                .Select(deck => deck.Area)
                .Union()
                .WithoutGaps(EdgeWidth)
                .WithoutSlivers(NarrowestTier);
            if (!area.IsEmpty)
                tiers.Add(largest with { Area = area });
        }

        All = LargestFirst(tiers);

        List<Deck> LargestFirst(IEnumerable<Deck> some) =>
            [.. some.OrderByDescending(deck => (deck.Area & cover).Area).ThenByDescending(deck => deck.Area.Area)];
    }

    /// <summary>The largest first.</summary>
    public IReadOnlyList<Deck> All { get; }

    /// <summary>All of them, with the joints between them filled.</summary>
    public Footprint Joined() => All.Select(tier => tier.Area).Union().WithoutGaps(WidestJoint);

    /// <summary>Thin strips along the edges at which one is more than a step above the next.</summary>
    public Footprint Drops() =>
        Footprint.Union(
            from high in All
            from low in All
            where high.Height - low.Height > Heights.Step && high.Area.IsNear(low.Area, WidestJoint)
            select (high.Area.Grown(EdgeWidth) - high.Area) & low.Area.Grown(WidestJoint + EdgeWidth)
        );

    /// <summary>The height of the floor at a point, or beside it across a joint; null if there is none.</summary>
    public double? HeightAt(Vec2 point)
    {
        Footprint around = Footprint.Within(Box.Around(point, WidestJoint / 2).Corners);
        return (
            decks.Find(deck => deck.Area.Contains(point)) ?? All.FirstOrDefault(tier => tier.Area.Overlaps(around))
        )?.Height;
    }
}
