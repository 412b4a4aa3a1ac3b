using Evacuation.Cad.Model;

namespace Evacuation.Cad.Stacking;

/// <summary>How one storey's drawing lies over that of the storey below.</summary>
/// <param name="Axis">Its <see cref="Axis.Local(Vec2)"/> takes a point of the upper drawing to the lower.</param>
/// <param name="Share">How well they fit, from 0 to 1.</param>
/// <param name="IsAmbiguous">Whether a clearly different shift, with the same turn, fits about as well.</param>
internal sealed record StoreyFit(Axis Axis, double Share, bool IsAmbiguous);

/// <summary>
/// Lays a storey over the one below, whatever the origins and the turn of their drawings. The walls' directions
/// suggest a few turns, and for each the walls vote for shifts. All are tried on a few points, and the likeliest are
/// refined and compared. Apart from reading the walls once, the work is bounded whatever the drawings' size.
/// </summary>
internal static class StoreyAligner
{
    /// <summary>Unrelated plans can be made to share a facade or two, which comes to less than this.</summary>
    public const double LeastShare = 0.35;

    /// <summary>So many placements are refined of each kind: any, unturned, and joining stairs.</summary>
    private const int Finalists = 6;

    // Shares of the best score that are about as good. Drawings seldom agree by chance, so that counts for more.
    private const double AsGood = 0.95;
    private const double AsGoodUnmoved = 0.88;

    // In metres: placements nearer than the first are the same, and further than the second are clearly different.
    private const double SamePlace = 0.02;
    private const double OtherPlace = 1;

    public static StoreyFit Align(IReadOnlyList<Storey> lower, IReadOnlyList<Storey> upper)
    {
        var overlay = new Overlay(new StoreyShape(lower), new StoreyShape(upper));
        if (overlay.IsEmpty)
            return new StoreyFit(Placements.Unmoved, 0, IsAmbiguous: false);

        List<Agreement> finalists = [.. Likeliest(overlay).Select(overlay.Refined).Select(overlay.AgreementAt)];
        Agreement unmoved = overlay.AgreementAt(Placements.Unmoved);

        // Stairs have a say only so far as no placement explains the walls, so they never outvote walls that fit.
        double unexplained = 1 - finalists.Append(unmoved).Max(agreement => agreement.Walls);
        Agreement best = finalists.Prepend(unmoved).MaxBy(Score)!;
        double moved = overlay.Between(best.Axis, unmoved.Axis);
        if (moved < SamePlace || (moved > OtherPlace && Score(unmoved) >= AsGoodUnmoved * Score(best)))
            return new StoreyFit(unmoved.Axis, unmoved.Share, IsAmbiguous: false);

        List<Agreement> rivals = finalists.FindAll(agreement => Score(agreement) >= AsGood * Score(best));
        Agreement chosen = rivals.Where(rival => Placements.IsUnturned(rival.Axis)).MaxBy(Score) ?? best;
        bool isAmbiguous = rivals.Exists(rival =>
            Placements.TurnAlike(rival.Axis, chosen.Axis) && overlay.Between(rival.Axis, chosen.Axis) > OtherPlace
        );
        return new StoreyFit(chosen.Axis, chosen.Share, isAmbiguous);

        double Score(Agreement agreement) => agreement.Walls + (unexplained * agreement.Stairs);
    }

    /// <summary>How well two storeys fit when they are placed as given.</summary>
    public static double ShareAt(IReadOnlyList<Storey> lower, IReadOnlyList<Storey> upper, Axis axis)
    {
        var overlay = new Overlay(new StoreyShape(lower), new StoreyShape(upper));
        return overlay.IsEmpty ? 0 : overlay.AgreementAt(axis).Share;
    }

    private static IEnumerable<Axis> Likeliest(Overlay overlay)
    {
        IEnumerable<Axis> proposed = Turns
            .Between(overlay.Lower, overlay.Upper)
            .SelectMany(turn => ShiftVotes.Winners(overlay.Lower, overlay.Upper, turn));
        List<Axis> ranked = [.. proposed.Prepend(Placements.Unmoved).OrderByDescending(overlay.RoughShareAt)];
        IEnumerable<Axis> unturned = ranked.Where(Placements.IsUnturned);
        IEnumerable<Axis> joiningStairs = ranked.Where(axis => overlay.StairShareAt(axis) > 0);
        return new[] { ranked, unturned, joiningStairs }.SelectMany(kind => FirstDistinct(kind, overlay)).Distinct();
    }

    private static List<Axis> FirstDistinct(IEnumerable<Axis> ranked, Overlay overlay)
    {
        var kept = new List<Axis>();
        foreach (Axis axis in ranked)
        {
            if (kept.TrueForAll(other => overlay.Between(axis, other) > Overlay.RoughReach))
                kept.Add(axis);
            if (kept.Count == Finalists)
                break;
        }

        return kept;
    }
}
