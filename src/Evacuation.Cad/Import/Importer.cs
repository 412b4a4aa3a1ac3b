namespace Evacuation.Cad.Import;

/// <summary>From a drawing to its floors, step by step.</summary>
internal static class Importer
{
    private const int CandidatesShown = 24;

    /// <summary>A drawing that cannot be planned gets a <see cref="Survey.Problem"/>, with as much as was understood.</summary>
    public static Survey Import(DrawingSource source, PlanSettings settings, CancellationToken cancellation = default)
    {
        settings.Validate();
        var survey = new Survey(source, settings);
        try
        {
            List<Placement> tags = Flatten(survey);
            Limits.CheckPoints(survey, settings.MetresPerUnit);
            Limits.CheckNumbers(survey.Shapes, survey.Layers);
            ChooseUnit(survey, tags);
            if (settings.MetresPerUnit is null)
                Limits.CheckPoints(survey, survey.Unit.MetresPerUnit);
            Linework linework = Trace(survey);
            cancellation.ThrowIfCancellationRequested();
            ImportSites(survey, linework, tags, cancellation);
        }
        catch (Exception fault) when (fault is DxfException or BadInputException)
        {
            survey.Problem = fault.Message;
        }

        return survey;
    }

    /// <summary>Returns the exit tags.</summary>
    private static List<Placement> Flatten(Survey survey)
    {
        DxfDocument document = survey.Source.Document;
        FlatDrawing flat = Flattener.Flatten(document, survey.Source.LoadXref, survey.Layers.IsAskedFor);
        (survey.Shapes, survey.Placements) = (flat.Shapes, flat.Placements);
        foreach (Shape shape in flat.Shapes)
            survey.Layers[shape.Layer].Entities++;
        ReadingFindings.Report(document, flat, survey.Layers, survey.Log);
        return survey.Settings.Exits.Count > 0
            ? []
            : ExitTags.Find(flat, document, survey.Layers, survey.Region, survey.Log);
    }

    private static void ChooseUnit(Survey survey, List<Placement> tags)
    {
        double[] exitWidths =
        [
            .. survey.Settings.Exits.Select(exit => new DrawingScale(1).Metres(exit).Length),
            .. tags.Select(tag => WidthText.BareNumber(tag.Insert.Attribute("WIDTH") ?? "")).OfType<double>(),
        ];
        List<Yardstick> yardsticks = UnitEvidence.Measure(survey.Shapes, survey.Layers, survey.Region, exitWidths);
        survey.Unit = UnitChoice.Make(
            survey.Settings.MetresPerUnit,
            survey.Source.Document.UnitCode,
            yardsticks,
            survey.Log
        );
        survey.Log.Scale = new DrawingScale(survey.Unit.MetresPerUnit);
    }

    private static Linework Trace(Survey survey)
    {
        var tracer = new LineTracer(survey.Shapes, survey.Layers, survey.Unit.MetresPerUnit, survey.Region);
        if (tracer.CutAt is { } place)
        {
            survey.Log.Warn(
                FindingCodes.RegionCutsWalls,
                "The edge of --region runs through walls. Rooms that it cuts open may count as outdoors; widen it, or close them with --barrier.",
                place
            );
        }

        if (tracer.OverlongAt is { } end)
        {
            survey.Log.Warn(
                FindingCodes.LongLines,
                "Wall lines of 3 km or more were taken for construction lines, and left out. If one is a wall, check --units, or add its real part with --barrier.",
                end
            );
        }

        var linework = new Linework(tracer.Pieces);
        new ShapeRoles(linework, survey.Settings, survey.Log).Apply([
            .. survey.Settings.Exits.Select(survey.Scale.Metres),
        ]);
        if (!linework.With(role => role is Role.Wall or Role.Outline or Role.Glazing).Any())
        {
            string? warning = survey
                .Log.All.FirstOrDefault(finding =>
                    finding.Severity == Severity.Warning || finding.Code == FindingCodes.HiddenLayers
                )
                ?.Message;
            string where = survey.Region is null ? "" : " in the region";
            string layers = FindingLog.Some(
                survey.Layers.InUse.OrderByDescending(layer => layer.Entities).Select(layer => layer.Name)
            );
            throw new BadInputException(
                layers.Length == 0
                    ? $"No walls were found: nothing in model space can be read. {warning ?? "Export the floor plan itself, not a paper layout."}"
                    : $"No walls were found{where}. Name their layers with --walls; the drawing has {layers}. {warning}".TrimEnd()
            );
        }

        survey.Problem = survey.Unit.Doubt;
        return linework;
    }

    private static void ImportSites(
        Survey survey,
        Linework linework,
        List<Placement> tags,
        CancellationToken cancellation
    )
    {
        var (settings, log) = (survey.Settings, survey.Log);
        List<Segment> barriers = [.. settings.Barriers.Select(log.Scale.Metres)];
        List<Doorway> given =
        [
            .. settings.Openings.Select(line => new Doorway(log.Scale.Metres(line), DoorwayKind.Given)),
            .. survey.Source.KnownDoors.Select(line => new Doorway(log.Scale.Metres(line), DoorwayKind.Known)),
        ];
        OpenWallEnds.Cap(linework);
        List<Doorway> doorways = Doorways.Find(linework, given, barriers, settings.WallLayers.Count == 0, log);
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var finder = new ExitFinder(linework, doorways, log);
        List<Exit> exits = finder.Find(settings.Exits, tags, names);
        survey.Problem = finder.Problems.FirstOrDefault();
        Doorways.OpenExits(linework, doorways, exits, log);

        foreach (SiteLines lines in SiteSplitter.Split(linework, doorways, exits, barriers, log))
        {
            cancellation.ThrowIfCancellationRequested();
            var importer = new SiteImporter(lines, settings, names, log);
            Site site = importer.Import();
            if (site.Floor is not null || site.IndoorArea > 0)
                survey.Sites.Add(site);
            if (importer.Stranded is [var exit, ..])
            {
                survey.Problem =
                    $"Exit '{exit.Id}' at {log.Scale.Text(exit.Line.Middle)} touches no floor. Put it in a doorway of the building, jamb to jamb. "
                    + "If it is in one, the walls there do not enclose a room: look at the picture from 'evac inspect', and set --walls or add a --barrier.";
            }
        }

        if (
            survey
                .Sites.Where(site => site.Floor is not null)
                .DefaultIfEmpty(survey.Sites.MaxBy(site => site.IndoorArea))
                .Any(site => site?.HasNoOpenings == true)
        )
        {
            survey.Problem =
                "The drawing has no openings: its rooms are closed outlines, with no doors or gaps between them, so no route can be found. "
                + "Export it with its doors, name their layer with --doors, or add each doorway with --opening.";
        }

        if (names.Count > 0 && settings.ClosedExits.FirstOrDefault(id => !names.Contains(id)) is { } unknown)
        {
            survey.Problem =
                $"--close names '{unknown}', but the exits are {FindingLog.Some(names.Order(StringComparer.Ordinal))}.";
        }

        if (!survey.Sites.Exists(site => site.Floor is not null))
        {
            survey.Problem =
                names.Count > 0 && names.IsSubsetOf(settings.ClosedExits)
                    ? "--close leaves no exit. Keep at least one open."
                    : NoExits(survey);
        }
    }

    private static string NoExits(Survey survey)
    {
        IReadOnlyList<ExitCandidate> candidates = survey.Candidates;
        const string HowToTag = "Insert a block named EXIT in each, or give each jamb to jamb as --exit X1,Y1,X2,Y2.";
        if (survey.Sites.Count == 0)
            return "The walls that were found enclose no room. Look at the picture from 'evac inspect', and check --walls and --units.";
        if (candidates.Count == 0)
            return $"No exits are tagged, and no outer door or stair door was found. {HowToTag}";
        string list = string.Concat(
            candidates
                .Take(CandidatesShown)
                .Select(
                    (candidate, i) =>
                        Invariant(
                            $"\n  --exit {survey.Scale.Text(candidate.Line)}    # {i + 1}: {candidate.Description}, {candidate.Line.Length:0.00} m"
                        )
                )
        );
        string auto =
            candidates[0].Kind == CandidateKind.OuterDoor ? ", or take all outer doors with --exits auto" : "";
        string rest =
            candidates.Count > CandidatesShown ? Invariant($"\n  and {candidates.Count - CandidatesShown} more") : "";
        string noneOuter = survey.Settings.OuterDoorsAreExits ? ", and --exits auto found no outer door" : "";
        return $"No exits are tagged{noneOuter}. Pass those of these openings that are exits{auto}. 'evac inspect' shows them on a picture.{list}{rest}";
    }
}
