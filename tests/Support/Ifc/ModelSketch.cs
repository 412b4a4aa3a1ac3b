using System.Text;

namespace Evacuation.Tests;

internal enum SketchSchema
{
    Ifc2X3,
    Ifc4,
    Ifc4X3,
}

internal enum SketchUnit
{
    Metre,
    Millimetre,
    Foot,
}

/// <summary>Writes a small IFC model from storeys and elements that are given in metres.</summary>
internal sealed class ModelSketch
{
    private const double TerrainThickness = 0.5;

    public string Name { get; init; } = "Sketch";

    public SketchSchema Schema { get; init; } = SketchSchema.Ifc4;

    public SketchUnit Unit { get; init; }

    /// <summary>Whether the file declares degrees, and not radians. Only raw items have angles.</summary>
    public bool IsInDegrees { get; init; }

    /// <summary>Where the site stands in the project, such as in survey coordinates.</summary>
    public Vec3 SiteOrigin { get; init; }

    /// <summary>How far the site is turned, counter-clockwise.</summary>
    public double SiteDegrees { get; init; }

    /// <summary>As the Reference View has it: triangles, with the openings cut already. Not for IFC2X3.</summary>
    public bool IsTriangulated { get; init; }

    public List<StoreySketch> Storeys { get; } = [];

    public List<SketchPrism> Ground { get; } = [];

    public double MetresPerUnit =>
        Unit switch
        {
            SketchUnit.Millimetre => 0.001,
            SketchUnit.Foot => 0.3048,
            _ => 1,
        };

    public Transform SiteFrame =>
        SketchElement.FrameAt(SiteOrigin.Plan, Vec2.AtAngle(double.DegreesToRadians(SiteDegrees)), SiteOrigin.Z);

    /// <summary>A point of the sketch in the project's coordinates, in metres.</summary>
    public Vec2 At(double x, double y) => SiteFrame.Point(new Vec3(x, y, 0)).Plan;

    /// <summary>Its walls, columns and spaces have its clear height, unless they are given another.</summary>
    public StoreySketch Storey(string name, double elevation, double clearHeight = 2.8)
    {
        Storeys.Add(new StoreySketch(name, elevation, clearHeight));
        return Storeys[^1];
    }

    /// <summary>Gives the site flat ground, whose top is at some elevation.</summary>
    public ModelSketch Terrain(Vec2[] outline, double elevation = 0, Vec2[][]? holes = null)
    {
        SketchPrism whole = SketchPrism.Upright(outline, elevation - TerrainThickness, TerrainThickness);
        Ground.Add(whole with { Cuts = holes ?? [] });
        return this;
    }

    public string Text() => new SketchWriter(this).Text();

    public byte[] Bytes() => Encoding.ASCII.GetBytes(Text());

    public byte[] Zipped() => StepWriter.Zip(("model.ifc", Bytes()));
}
