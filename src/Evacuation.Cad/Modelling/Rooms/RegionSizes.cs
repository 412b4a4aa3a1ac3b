using Evacuation.Cad.Snapping;

namespace Evacuation.Cad.Modelling;

/// <summary>Measures the regions of a plan's indoor grid, in metres and square metres.</summary>
/// <param name="regions">The grid with its doors open.</param>
/// <param name="map">The same grid with its doors shut.</param>
internal sealed class RegionSizes(Regions regions, BasinMap map)
{
    private const double SmallestRoom = 2;
    private const double LeastRoomRadius = 0.6;

    // The hollow of a thick wall can be as wide as a small room, but it is far longer, and narrow nearly everywhere.
    private const double MostAreaPerSquaredRadius = 12;
    private const double LeastMeanClearance = 0.4;

    public Regions Regions => regions;

    public double Area(int region) => regions.Size(region) * map.Grid.Frame.CellArea;

    public double Area(IEnumerable<int> some) => some.Sum(Area);

    public int MostOpenSquare(int region) => regions.Cells(region).MaxBy(square => map.Clearance[square]);

    public Vec2 MostOpenPoint(int region) => map.Grid.Frame.Centre(MostOpenSquare(region));

    public double Radius(int region) => map.Clearance[MostOpenSquare(region)];

    public bool IsRoomy(int region)
    {
        double radius = Radius(region);
        if (Area(region) < SmallestRoom || radius < LeastRoomRadius)
            return false;

        bool isCompact = Area(region) < MostAreaPerSquaredRadius * Math.Pow(radius, 2);
        return isCompact || regions.Cells(region).Average(square => map.Clearance[square]) > LeastMeanClearance;
    }
}
