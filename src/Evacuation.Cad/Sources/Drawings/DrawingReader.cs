using Evacuation.Cad.Elements;
using Evacuation.Cad.Problems;
using Evacuation.Cad.Settings;
using Evacuation.Dxf;

namespace Evacuation.Cad.Sources.Drawings;

/// <summary>
/// Recognises the elements of a DXF drawing, step by step. This is the only source that guesses units and roles.
/// </summary>
internal static class DrawingReader
{
    /// <summary>A drawing that cannot be planned gets a problem, with as much as was understood.</summary>
    public static Outcome<Source> Recognise(DxfFile file, PlanSettings settings)
    {
        SettingRules.Check(settings);
        var drawing = new RecognisedDrawing(file);
        FindingLog log = FindingLog.WithoutPlaces();
        try
        {
            VisibleContent content = VisibleContent.Of(file, settings, log);
            drawing = drawing with
            {
                Shapes = content.Shapes,
                Layers = content.LayersInUse(),
                HiddenLayers = [.. content.Flat.HiddenLayers],
            };
            List<Placement> tags = settings.Exits.Count > 0 ? [] : ExitTags.Find(content, log);
            DrawingLimits.CheckPoints(content.Shapes, settings.MetresPerUnit);
            DrawingLimits.CheckNumbers(content);

            List<Yardstick> yardsticks = UnitEvidence.Measure(content, ExitWidths(settings, tags));
            UnitChoice unit = UnitChooser.Choose(settings.MetresPerUnit, file.Document.UnitCode, yardsticks, log);
            drawing = drawing with { Scale = new DrawingScale(unit.MetresPerUnit), UnitReason = unit.Reason };
            log = log.At(drawing.Scale);
            if (settings.MetresPerUnit is null)
                DrawingLimits.CheckPoints(content.Shapes, unit.MetresPerUnit);

            var corrections = Corrections.Of(settings, drawing.Scale);
            Linework linework = FindWalls(LineTracer.Trace(content, log), settings, corrections, log);
            drawing = drawing with { Layers = content.LayersInUse(linework) };
            RequireWalls(linework, content, log);

            (linework, List<DrawnDoor> doors) = FindDoors(linework, settings, corrections, log);
            var (exits, exitProblem) =
                corrections.Exits.Count > 0 ? (corrections.Exits, null) : DrawnExits.Find(tags, linework, doors, log);
            linework = linework.Revised(SheetFrames.Find(linework, doors, exits, log));

            StoreyElements elements = LineworkElements.Of(linework, doors, drawing.Scale) with
            {
                GivenBarriers = corrections.Barriers,
                Exits = exits,
                Marks = [.. DrawnPlaces.Named(content, drawing.Scale), .. DrawnPlaces.Crossed(linework)],
                Labels = [.. content.Labels(drawing.Scale)],
            };
            drawing = drawing with { Elements = elements, Layers = content.LayersInUse(linework) };
            return new Outcome<Source>(drawing, log.Findings, unit.Doubt ?? exitProblem);
        }
        catch (BadInputException fault)
        {
            // No picture is tried of what is too large to trace.
            if (fault.Code == ProblemCodes.TooLarge)
                drawing = drawing with { Shapes = [] };
            return new Outcome<Source>(drawing, log.Findings, fault.Problem);
        }
    }

    /// <summary>In drawing units.</summary>
    private static List<double> ExitWidths(PlanSettings settings, List<Placement> tags) =>
        [
            .. settings.Exits.Select(exit => new DrawingScale(1).Metres(exit).Length),
            .. tags.Select(tag => WidthText.BareNumber(ExitTags.WidthOf(tag))).OfType<double>(),
        ];

    /// <summary>
    /// Lines start with the role that their layer's or block's name gives them. This decides by shape what the names
    /// left open.
    /// </summary>
    private static Linework FindWalls(Linework linework, PlanSettings settings, Corrections corrections, FindingLog log)
    {
        linework = linework.Revised(Patterns.Find(linework, log));
        linework = linework.Revised(TreadFinder.Find(linework));
        Revision mainWalls =
            settings.WallLayers.Count == 0 ? MainWalls.Choose(linework, corrections.Exits) : new Revision();
        linework = linework.Revised(mainWalls);
        linework = linework.Revised(MixedLayers.Weed(linework));
        linework = linework.Revised(NamelessLayers.Judge(linework, mainWalls.Layers.Keys, settings, log));
        return linework.Revised(
            Revision.Adding(OpenWallEnds.Caps(linework.With(Role.Wall), wall => wall.Stroke.IsClosed))
        );
    }

    /// <summary>
    /// Swings and the user's openings are cut at once. Panels stay shut until it is known whether they are windows.
    /// </summary>
    private static (Linework Linework, List<DrawnDoor> Doors) FindDoors(
        Linework linework,
        PlanSettings settings,
        Corrections corrections,
        FindingLog log
    )
    {
        var (swingSymbols, swings) = SwingDoors.Find(linework, mayAddWalls: settings.WallLayers.Count == 0, log);
        linework = linework.Revised(swingSymbols);
        ILookup<DoorKind, DrawnDoor> byKind = swings
            .Where(door => corrections.Leaves(door.Line))
            .ToLookup(drawn => drawn.Door.Kind);
        List<DrawnDoor> doors =
        [
            .. byKind[DoorKind.Swing],
            .. corrections.Openings.Select(opening => new DrawnDoor(opening, [])),
        ];

        Cuts<Piece> cuts = WallCutter.Cut(
            linework.With(role => role.IsBarrier() || role.IsDoorLike()),
            [.. doors.Lines()]
        );
        linework = linework.Revised(Revision.Of(cuts));
        doors =
        [
            .. doors.Zip(cuts.WasWalledUp, (drawn, wasCut) =>
                drawn with
                {
                    Door = drawn.Door with { WasWalledUp = wasCut },
                }
            ),
        ];

        doors.AddRange(byKind[DoorKind.Panel]);
        var (panelSymbols, panels) = PanelDoors.Find(linework, doors);
        return (linework.Revised(panelSymbols), [.. doors, .. panels.Where(panel => !corrections.Shuts(panel.Line))]);
    }

    private static void RequireWalls(Linework linework, VisibleContent content, FindingLog log)
    {
        if (!linework.With(role => role is Role.Wall or Role.Outline or Role.Glazing).Any())
            throw new BadInputException(ReadingFindings.NoWalls(content, log.Findings));
    }
}
