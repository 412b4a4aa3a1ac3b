using Evacuation.Cad.Import;

namespace Evacuation.Cad.Export;

/// <summary>Draws what was understood of a drawing, with rulers in its own coordinates, so that options can be read off the picture.</summary>
internal static class SurveySheet
{
    private static readonly NewLayer Reached = new("floor", 0, 0x8FD3B6),
        Indoors = new("indoors", 0, 0xE8D9A8),
        Doors = new("doors", 0, 0x0072B2);
    private static readonly NewLayer Exits = new("exits", 0, 0x007A3D),
        Candidates = new("candidates", 0, 0xC75A00),
        Rulers = new("rulers", 0, 0x8A8F98);

    /// <summary>Null if the drawing has nothing to show.</summary>
    public static Sheet? Draw(Survey survey, Backdrop backdrop)
    {
        Box extent =
            survey.Sites.Count > 0
                ? survey.Sites.Aggregate(Box.Empty, (box, site) => box.With(site.Extent))
                : backdrop.Lines.Aggregate(Box.Empty, (box, line) => box.With(line.Extent));
        if (extent.IsEmpty || extent.LongSide is < 1e-6 or > 1e9)
            return null;
        var sheet = new Sheet();
        double height = extent.LongSide / 150;
        DrawRulers(sheet, extent.Grown(4 * height), survey.Scale, height);
        survey.Sites.ForEach(site => DrawSite(sheet, site, height));
        foreach (var (candidate, i) in survey.Candidates.Select((candidate, i) => (candidate, i)))
        {
            sheet.Line(
                Candidates,
                (candidate.Kind == CandidateKind.OuterGap ? 0.15 : 0.4) * height,
                candidate.Line.A,
                candidate.Line.B
            );
            sheet.Text(
                Candidates,
                Invariant($"{i + 1}"),
                candidate.Line.Middle + (candidate.Line.Direction.Left * (1.4 * height)),
                height,
                centred: true
            );
        }

        IReadOnlyList<Finding> findings = survey.Log.All;
        FindingMarks.Draw(
            sheet,
            findings.Where(finding => finding.Code != FindingCodes.PlanWithoutExit),
            findings,
            survey.Scale,
            0.8 * height
        );
        var legend = new LegendBox(height);
        legend.Heading(sheet, "As understood");
        legend.Paragraph(
            sheet,
            $"{survey.Source.Name}, in {LengthUnits.Name(survey.Unit.MetresPerUnit)}. Black lines are barriers; grey ones are not."
        );
        (NewLayer, string)[] keys =
        [
            (Reached, "Floor that reaches an exit"),
            (Indoors, "Other indoor space"),
            (Doors, "Doorway"),
            (Exits, "Exit"),
            (Candidates, "Exit candidate, with its number"),
        ];
        foreach (var (layer, meaning) in keys)
        {
            legend.Row(
                sheet,
                at => sheet.Line(layer, 0.8 * height, at - new Vec2(height, 0), at + new Vec2(height, 0)),
                (meaning, 0)
            );
        }

        PlanLegend.AddWarnings(sheet, legend, findings);
        legend.Place(sheet, extent.Grown(6 * height), backdrop);
        return sheet;
    }

    private static void DrawSite(Sheet sheet, Site site, double height)
    {
        HashSet<int> floor = [.. Enumerable.Range(0, site.Floor?.CellCount ?? 0).Select(site.GridIndex)];
        sheet.Fill(Reached, CellOutlines.Of(site.Frame, floor), translucent: true);
        sheet.Fill(
            Indoors,
            CellOutlines.Of(
                site.Frame,
                [
                    .. Enumerable
                        .Range(0, site.Frame.Count)
                        .Where(cell =>
                            site.Grid.Has(cell) && !floor.Contains(cell) && site.Spaces.At(cell) is { Radius: > 0.35 }
                        ),
                ]
            ),
            translucent: true
        );
        foreach (Doorway door in site.Doorways)
            sheet.Line(Doors, (door.Kind == DoorwayKind.Gap ? 0.12 : 0.25) * height, door.Line.A, door.Line.B);
        foreach (Exit exit in site.Exits)
        {
            sheet.Line(Exits, 0.5 * height, exit.Line.A, exit.Line.B);
            sheet.Text(
                Exits,
                exit.Id,
                exit.Line.Middle + (exit.Outwards * (2.5 * height)),
                1.2 * height,
                centred: true
            );
        }
    }

    private static void DrawRulers(Sheet sheet, Box box, DrawingScale scale, double height)
    {
        double rough = box.LongSide / scale.MetresPerUnit / 10,
            power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        double units =
                power
                * (
                    rough / power < 2 ? 1
                    : rough / power < 5 ? 2
                    : 5
                ),
            step = units * scale.MetresPerUnit;
        foreach (double tick in Ticks(box.MinX, box.MaxX))
        {
            sheet.Line(Rulers, 0, new Vec2(tick * step, box.MinY), new Vec2(tick * step, box.MaxY));
            sheet.Text(
                Rulers,
                Invariant($"{tick * units:0.######}"),
                new Vec2(tick * step, box.MinY - height),
                0.9 * height,
                centred: true
            );
        }

        foreach (double tick in Ticks(box.MinY, box.MaxY))
        {
            sheet.Line(Rulers, 0, new Vec2(box.MinX, tick * step), new Vec2(box.MaxX, tick * step));
            sheet.Text(
                Rulers,
                Invariant($"{tick * units:0.######}"),
                new Vec2(box.MinX - height, tick * step),
                0.9 * height,
                centred: true,
                degrees: 90
            );
        }

        IEnumerable<double> Ticks(double from, double to) =>
            Enumerable
                .Range(0, 30)
                .Select(i => Math.Ceiling(from / step) + i + 0.0)
                .TakeWhile(tick => tick * step <= to);
    }
}
