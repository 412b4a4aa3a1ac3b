namespace Evacuation.Cad.Export;

/// <summary>A mounted sign on a sheet: a plate, and in front of it the arrow as its reader sees it.</summary>
internal sealed record SignSymbol(string Layer, MountedSign Sign, double Size) : NewEntity(Layer)
{
    /// <summary>The symbol one unit wide, with its reader towards -Y, put in place by <paramref name="place"/>.</summary>
    public static NewEntity[] Shapes(string layer, string arrow, Converter<Vec2, Vec2> place)
    {
        double degrees = arrow switch
        {
            "left" => 180,
            "up-left" => 135,
            "up" => 90,
            "up-right" => 45,
            _ => 0,
        };
        return
        [
            new NewFill(layer, [Array.ConvertAll(new Box(-0.5, -0.08, 0.5, 0.08).Corners, place)]),
            new NewPolyline(layer, Array.ConvertAll(new Box(-0.5, -0.8, 0.5, 0.08).Corners, place), IsClosed: true),
            new NewFill(
                layer,
                [
                    Array.ConvertAll(
                        Sheet.ArrowOutline(new Vec2(0, -0.44), Vec2.AtAngle(double.DegreesToRadians(degrees)), 0.6),
                        place
                    ),
                ]
            ),
        ];
    }

    public NewEntity[] Shapes() =>
        Shapes(Layer, Sign.Arrow, point => new Axis(Sign.Sign.Place, Sign.Sign.Facing.Left).World(point * Size));
}
