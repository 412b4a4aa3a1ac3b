using Evacuation.Cad.Planning;
using Evacuation.Cad.Signage;

namespace Evacuation.Cad.Output;

/// <summary>Draws the table of the signs to mount.</summary>
internal sealed class SignSchedule(SheetWords words, bool isOfBuilding)
{
    public const int RowsPerPage = 23;

    // In millimetres.
    private const double RowHeight = 9;
    private const double PictureSize = 7;
    private const double Padding = 2;

    private static readonly TextStyle Body = new(3.3, Inks.Black);

    private static readonly Dictionary<string, Vec2> Arrows = new()
    {
        ["left"] = new(-1, 0),
        ["up-left"] = new(-1, -1),
        ["up"] = new(0, -1),
        ["up-right"] = new(1, -1),
        ["right"] = new(1, 0),
        ["down"] = new(0, 1),
    };

    /// <param name="page">A page of A3.</param>
    /// <param name="layout">Its parts.</param>
    /// <param name="signs">Those on it.</param>
    /// <param name="warnings">How many the plan has.</param>
    public void Draw(
        Page page,
        SheetLayout layout,
        IEnumerable<(SheetFloor Floor, MountedSign Sign)> signs,
        int warnings
    )
    {
        List<Column> columns = Columns();
        double unit = layout.Head.Width / columns.Sum(column => column.Share);
        double y = layout.Head.MaxY + Padding;
        if (warnings > 0)
        {
            page.Text(
                words.Say("warnings", ("count", warnings)),
                new Vec2(layout.Head.MinX + Padding, y + (RowHeight / 2)),
                Body with
                {
                    Colour = Inks.Red,
                }
            );
        }

        y += RowHeight;
        Row((column, cell) => Write(words.Say(column.Key), cell, Body with { IsBold = true }));
        foreach (var (floor, sign) in signs)
        {
            Row(
                (column, cell) =>
                {
                    if (column.Text is null)
                        DrawSign(page, sign, cell);
                    else
                        Write(column.Text(floor, sign), cell, Body);
                }
            );
        }

        void Row(Action<Column, Box> draw)
        {
            double x = layout.Head.MinX;
            foreach (Column column in columns)
            {
                draw(column, new Box(x + Padding, y, x + (column.Share * unit), y + RowHeight));
                x += column.Share * unit;
            }

            y += RowHeight;
            page.Stroke(
                [
                    [new(layout.Head.MinX, y), new(x, y)],
                ],
                0.15,
                Inks.Grey
            );
        }

        void Write(string text, Box cell, TextStyle style)
        {
            bool fits = page.Width(text, style) <= cell.Width;
            page.Paragraph(text, fits ? cell with { MinY = cell.Middle.Y - (style.LineHeight / 2) } : cell, style);
        }
    }

    private static void DrawSign(Page page, MountedSign sign, Box cell)
    {
        bool isToTheLeft = Arrows[sign.Arrow].X < 0;
        var first = new Vec2(cell.MinX + (PictureSize / 2), cell.Middle.Y);
        var second = first + new Vec2(PictureSize, 0);
        page.Exit(isToTheLeft ? second : first, PictureSize, isMirrored: isToTheLeft);
        page.Direction(isToTheLeft ? first : second, PictureSize, Arrows[sign.Arrow].Unit);
        page.Text(sign.IsoCode, second + new Vec2(PictureSize, 0), Body);
    }

    private List<Column> Columns() =>
        [
            .. isOfBuilding ? [new Column("storey", 3, (floor, _) => floor.StoreyName!)] : Array.Empty<Column>(),
            new("sign", 1.3, (_, sign) => sign.Id),
            new("picture", 2.6, Text: null),
            new("zone", 1.5, (_, sign) => sign.Zone),
            new("place", 3.6, (floor, sign) => floor.Storey.Scale.Text(sign.Sign.Place)),
            new("bearing", 2.8, (_, sign) => Invariant($"{sign.Facing}°")),
            new("mounting", 3, (_, sign) => words.Say($"at-{Output.Columns.Word(sign.Sign.Mounting)}")),
            new("leads-to", 3.5, (floor, sign) => floor.NameOf(floor.Planned.Plan.ExitIndexOf(sign.Sign.Cell))),
            new("walk", 1.5, (_, sign) => Invariant($"{sign.Distance:0} m")),
            new("remark", 4, Remark),
        ];

    private string Remark(SheetFloor floor, MountedSign sign)
    {
        if (sign.Text.Length == 0)
            return sign.IsOptional ? words.Say("optional") : "";

        StairTrip? trip = floor.TripFrom(floor.Planned.Plan.ExitIndexOf(sign.Sign.Cell));
        bool goesOn =
            sign.Sign.Mounting != Mounting.Landing
            || !sign.Text.StartsWith(StairSigns.LeaveText, StringComparison.Ordinal);
        return goesOn && trip is { Moves: [var first, ..] }
            ? words.Say(first.IsDown ? "down-to" : "up-to", ("storey", trip.End.Level.Name))
            : words.Say("leave-stair");
    }

    /// <summary>The key of its heading, its share of the width, and its text. Without one it shows the sign.</summary>
    private sealed record Column(string Key, double Share, Func<SheetFloor, MountedSign, string>? Text);
}
