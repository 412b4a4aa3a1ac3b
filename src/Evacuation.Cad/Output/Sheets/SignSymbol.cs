using Evacuation.Dxf;

namespace Evacuation.Cad.Output;

/// <summary>A mounted sign on a sheet: a plate, and in front of it the arrow as its reader sees it.</summary>
internal sealed record SignSymbol(string Layer, MountedSign Sign, double Size) : NewEntity(Layer)
{
    // The symbol is one unit wide, with its reader towards -Y.
    private const double ArrowLength = 0.6;
    private static readonly Box Plate = new(-0.5, -0.08, 0.5, 0.08);
    private static readonly Box Frame = Plate with { MinY = -0.8 };
    private static readonly Vec2 ArrowMiddle = new(0, -0.44);

    /// <summary>The symbol for an arrow, put in place by <paramref name="place"/>.</summary>
    public static NewEntity[] Shapes(string layer, string arrow, Converter<Vec2, Vec2> place)
    {
        double degrees = arrow switch
        {
            "left" => 180,
            "up-left" => 135,
            "up" => 90,
            "up-right" => 45,
            "down" => 270,
            _ => 0,
        };
        Vec2[] outline = Sheet.ArrowOutline(ArrowMiddle, Vec2.AtAngle(double.DegreesToRadians(degrees)), ArrowLength);
        return
        [
            new NewFill(layer, [Array.ConvertAll(Plate.Corners, place)]),
            new NewPolyline(layer, Array.ConvertAll(Frame.Corners, place), IsClosed: true),
            new NewFill(layer, [Array.ConvertAll(outline, place)]),
        ];
    }

    public NewEntity[] Shapes()
    {
        var axis = new Axis(Sign.Sign.Place, Sign.Sign.Facing.Left);
        return Shapes(Layer, Sign.Arrow, point => axis.World(point * Size));
    }
}
