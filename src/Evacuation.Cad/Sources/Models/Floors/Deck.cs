using Evacuation.Ifc;

namespace Evacuation.Cad.Sources.Models;

/// <summary>A level area that one could stand on: a floor, a flat roof or a tread.</summary>
/// <param name="Height">In metres.</param>
/// <param name="Area">It may have several pieces.</param>
internal sealed record Deck(double Height, Footprint Area)
{
    /// <summary>Surfaces whose heights round to the same centimetre are one deck.</summary>
    private const int HeightDecimals = 2;

    /// <summary>
    /// In metres. Faces that meet may leave a crack as wide as this, and an underside may stand out by it.
    /// </summary>
    private const double Rounding = 0.002;

    /// <summary>
    /// The parts of some surfaces that have headroom, from the lowest up. That leaves out undersides, whichever way
    /// their faces wind, and slabs that lie under a finish.
    /// </summary>
    /// <param name="level">Each is taken as level at its highest point.</param>
    /// <param name="others">These only take headroom away.</param>
    public static List<Deck> Of(IEnumerable<Surface> level, IEnumerable<Surface> others)
    {
        List<Deck> all =
        [
            .. from surface in level
            group surface.Area by Math.Round(surface.High, HeightDecimals) into same
            orderby same.Key
            select new Deck(same.Key, same.Union().WithoutGaps(Rounding)),
        ];
        List<Surface> sloping = [.. others];
        return [.. all.Select(WithHeadroom).Where(deck => !deck.Area.IsEmpty)];

        Deck WithHeadroom(Deck deck, int place)
        {
            double ceiling = deck.Height + Heights.Headroom;
            IEnumerable<Footprint> above = all.Skip(place + 1)
                .TakeWhile(other => other.Height <= ceiling)
                .Select(other => other.Area);
            IEnumerable<Footprint> slopes = sloping
                .Where(slope => slope.High > deck.Height && slope.High <= ceiling)
                .Select(slope => slope.Area);
            return deck with
            {
                Area = deck.Area - above.Concat(slopes).Where(area => area.IsNear(deck.Area)).Union().Grown(Rounding),
            };
        }
    }
}
