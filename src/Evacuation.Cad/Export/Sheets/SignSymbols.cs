using Evacuation.Cad.Signage;

namespace Evacuation.Cad.Export;

/// <summary>Mounted signs as blocks: a plate, and in front of it the arrow as its reader sees it. The block's -Y axis faces the reader.</summary>
internal static class SignSymbols
{
    private const string BlockPrefix = "EVAC-SIGN-";

    public static void Draw(Sheet sheet, Sign sign, IReadOnlyList<(string Tag, string Value)> fields, double size)
    {
        string name = BlockPrefix + sign.Arrow.ToUpperInvariant();
        if (!sheet.Blocks.Exists(block => block.Name == name))
        {
            double degrees = sign.Arrow switch { "left" => 180, "up-left" => 135, "up" => 90, "up-right" => 45, _ => 0 };
            sheet.Blocks.Add(new NewBlock(name,
            [
                new NewFill("0", [new Box(-0.5, -0.08, 0.5, 0.08).Corners]),
                new NewPolyline("0", new Box(-0.5, -0.8, 0.5, 0.08).Corners, IsClosed: true),
                new NewFill("0", [Sheet.ArrowOutline(new Vec2(0, -0.44), Vec2.AtAngle(double.DegreesToRadians(degrees)), 0.6)]),
                .. Attributes("0", fields.Select(field => (field.Tag, "")), default, 1),
            ]));
        }

        NewLayer layer = sign.IsOptional ? OutputLayers.OptionalMounting : OutputLayers.Mounting;
        sheet.Add(layer, new NewInsert(layer.Name, name, sign.Place, double.RadiansToDegrees(sign.Facing.Angle) + 90, [.. Attributes(layer.Name, fields, sign.Place, size)]) { Scale = size });
    }

    private static IEnumerable<NewAttribute> Attributes(string layer, IEnumerable<(string Tag, string Value)> fields, Vec2 at, double size) =>
        fields.Select((field, i) => new NewAttribute(field.Tag, new NewText(layer, field.Value, at + (new Vec2(0.7, -0.3 * i) * size), 0.2 * size)) { IsHidden = true });
}
