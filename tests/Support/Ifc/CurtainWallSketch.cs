namespace Evacuation.Tests;

/// <summary>Draws a curtain wall as Revit does: a parent without a body, whose parts are mapped.</summary>
internal static class CurtainWallSketch
{
    private const double MullionWidth = 0.05;
    private const double MullionDepth = 0.15;
    private const double GlassThickness = 0.025;

    public static SketchElement Between(Vec2 from, Vec2 to, int bays, double height, int? doorBay, string? doorName)
    {
        var wall = new SketchElement("IFCCURTAINWALL") { Frame = SketchElement.FrameAt(from, to - from) };
        double pitch = from.DistanceTo(to) / bays;
        double clear = pitch - MullionWidth;
        SketchPrism mullion = WallSketch.Panel(MullionWidth, MullionDepth, height);
        for (int i = 0; i <= bays; i++)
            AddPart("IFCMEMBER", "MULLION", (i * pitch) - (MullionWidth / 2), 0, mullion);

        for (int bay = 0; bay < bays; bay++)
        {
            double start = (bay * pitch) + (MullionWidth / 2);
            double sill = bay == doorBay ? WallSketch.DoorHeight : 0;
            AddPart("IFCPLATE", "CURTAIN_PANEL", start, sill, WallSketch.Panel(clear, GlassThickness, height - sill));
            Transform jamb = SketchElement.FrameAt(start, 0, 0);
            if (bay == doorBay)
                wall.Parts.Add(WallSketch.Leaf("IFCDOOR", jamb, clear, sill).Named(doorName));
        }

        return wall;

        void AddPart(string type, string predefinedType, double x, double z, SketchPrism solid) =>
            wall.Parts.Add(
                new SketchElement(type, predefinedType)
                {
                    Frame = SketchElement.FrameAt(x, 0, z),
                    IsMapped = true,
                    Solids = [solid],
                }
            );
    }
}
