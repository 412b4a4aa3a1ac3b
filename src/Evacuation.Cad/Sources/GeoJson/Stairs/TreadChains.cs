using Evacuation.Cad.Sources.Models;
using NetTopologySuite.Geometries;

namespace Evacuation.Cad.Sources.GeoJson;

/// <summary>
/// Puts the treads of all stairs in order, by their places and heights alone. So flights and landings may be features
/// of their own, and a script may hand over every face that looks up. Lengths are in metres.
/// </summary>
internal static class TreadChains
{
    /// <summary>The next tread is no further away on the plan.</summary>
    private const double Reach = 0.2;

    /// <summary>One that touches less than this share as much as another does belongs to a flight beside it.</summary>
    private const double LeastTouch = 0.4;

    /// <summary>The chains, and the stairs that have no tread to stand on.</summary>
    public static (List<Ascent> Chains, List<ElementFeature> Bare) Of(
        ElementsFile file,
        IEnumerable<ElementFeature> stairs
    )
    {
        List<(ElementFeature Stair, StairTread Tread)> free =
        [
            .. from face in Uncovered([.. FacesOf(file, stairs).OrderBy(face => face.Top.Height)])
            group face.Top by face.Stair into own
            from tread in StairTread.Of(own, walls: [])
            orderby tread.Height
            select (own.Key, tread),
        ];
        List<ElementFeature> bare = [.. stairs.Except(free.Select(one => one.Stair))];
        List<Ascent> chains = [];
        while (free.Count > 0)
        {
            ElementFeature stair = free[0].Stair;
            List<StairTread> treads = [];
            for (int next = 0; next >= 0; next = Next(treads[^1], free.Select(one => one.Tread)))
            {
                treads.Add(free[next].Tread);
                free.RemoveAt(next);
            }

            chains.Add(new Ascent(stair, treads));
        }

        return (chains, bare);
    }

    private static IEnumerable<Face> FacesOf(ElementsFile file, IEnumerable<ElementFeature> stairs) =>
        from stair in stairs
        from Polygon top in stair.Polygons
        select new Face(stair, new Deck(Rounded.ToCentimetre(top.Coordinate.Z * file.Unit), file.AreaOf(top)));

    /// <summary>What has headroom. That leaves out the structure under the treads, and a stair's double.</summary>
    /// <param name="faces">From the lowest up.</param>
    private static IEnumerable<Face> Uncovered(List<Face> faces)
    {
        for (int i = 0; i < faces.Count; i++)
        {
            var (height, area) = faces[i].Top;
            Footprint over = faces
                .Skip(i + 1)
                .TakeWhile(other => other.Top.Height < height + Heights.Headroom)
                .Select(other => other.Top.Area)
                .Where(other => other.IsNear(area))
                .Union();
            yield return faces[i] with
            {
                Top = new Deck(height, area - over),
            };
        }
    }

    /// <summary>The place of the next tread among some that run from the lowest up; negative for none.</summary>
    private static int Next(StairTread tread, IEnumerable<StairTread> others)
    {
        Footprint around = tread.Area.Grown(Reach);
        List<double> touches =
        [
            .. others
                .TakeWhile(other => other.Height <= tread.Height + Heights.Riser)
                .Select(other => other.Height >= tread.Height ? (other.Area & around).Area : 0),
        ];
        double most = touches.DefaultIfEmpty().Max();
        return touches.FindIndex(touch => touch > LeastTouch * most);
    }

    private sealed record Face(ElementFeature Stair, Deck Top);
}
