using Evacuation.Cad.Model;
using Evacuation.Cad.Results;
using Evacuation.Cad.Settings;
using Evacuation.Cad.Signage;
using PdfSharp.Pdf;

namespace Evacuation.Cad.Output;

/// <summary>The escape plans of a floor or a building, to print and hang, with the signs to mount at the end.</summary>
internal sealed class EscapePlans
{
    private readonly string name;
    private readonly PlanSettings settings;
    private readonly List<SheetFloor> floors;
    private readonly List<(SheetFloor Floor, MountedSign Sign)> signs;
    private readonly IReadOnlyList<Finding> findings;
    private readonly SheetWords words;
    private readonly FontShelf fonts;

    /// <summary>The storey of a place that names none.</summary>
    private readonly string? ground;

    /// <exception cref="BadInputException">The words or a font cannot be read.</exception>
    public EscapePlans(SourcePlan plan)
        : this(plan.Source.Name, plan.Settings, [(null, plan)], building: null, plan.Findings) { }

    /// <inheritdoc cref="EscapePlans(SourcePlan)"/>
    public EscapePlans(StackPlan plan)
        : this(
            plan.Name,
            plan.Settings,
            [.. from storey in plan.Storeys where storey.Plan is not null select ((string?)storey.Name, storey.Plan!)],
            plan,
            plan.Findings
        ) { }

    private EscapePlans(
        string name,
        PlanSettings settings,
        List<(string? Name, SourcePlan Plan)> storeys,
        StackPlan? building,
        IReadOnlyList<Finding> findings
    )
    {
        this.name = name;
        this.settings = settings;
        this.findings = findings;
        ground = building?.Building.Ground.Name;
        words = SheetWords.Load(settings.SheetWordsFile);
        fonts = new FontShelf(settings.FontFiles);
        floors =
        [
            .. storeys.SelectMany(
                storey => storey.Plan.Storeys,
                (storey, planned) => new SheetFloor(planned, storey.Name, building)
            ),
        ];
        Dictionary<PlannedStorey, SheetFloor> floorOf = floors.ToDictionary(floor => floor.Planned);
        signs = [.. storeys.SelectMany(storey => storey.Plan.Signs).Select(sign => (floorOf[sign.Storey], sign))];
    }

    /// <summary>What cannot be printed as it is asked for.</summary>
    /// <exception cref="BadInputException">A place that the user gives is not on the floor.</exception>
    public List<Finding> Check()
    {
        foreach (SheetPlace place in settings.SheetPlaces)
            ReaderAt(place);

        IEnumerable<string> names = floors.SelectMany(floor =>
            (string[])
                [
                    floor.StoreyName ?? "",
                    .. floor.Storey.Exits.Select(exit => exit.Id),
                    .. floor.Names.Select(one => one.Label.Text),
                ]
        );
        return [.. fonts.Missing([name, .. names, .. words.All]), .. words.Findings];
    }

    public void Write(Stream stream) => stream.Write(PdfFile.Of($"{words.Say("title")}: {name}", Fill));

    private Reader ReaderAt(SheetPlace place)
    {
        string? storey = place.Storey ?? ground;
        List<SheetFloor> own = floors.FindAll(floor =>
            string.Equals(floor.StoreyName, storey, StringComparison.OrdinalIgnoreCase)
        );
        string reason = own.Count == 0 ? "names no storey that has a way out" : "is on no floor that reaches an exit";
        return own.Select(floor => new Readers(floor).At(place)).OfType<Reader>().FirstOrDefault()
            ?? throw new BadInputException(
                ProblemCodes.BadSetting,
                $"The place {place} for a sheet {reason}. Give one at which a reader can stand."
            );
    }

    private void Fill(PdfDocument document)
    {
        List<Reader> readers =
            settings.SheetPlaces.Count > 0
                ? [.. settings.SheetPlaces.Select(ReaderAt)]
                : [.. floors.SelectMany(floor => new Readers(floor).OfZones())];
        var schedule = signs.Chunk(SignSchedule.RowsPerPage).ToList();
        var type = new Typesetter(fonts);
        var frame = new SheetFrame(
            words,
            name,
            isAltered: findings.Any(finding => finding.Code == FindingCodes.Altered)
        );
        Dictionary<Storey, FloorPicture> pictures = floors
            .Select(floor => floor.Storey)
            .Distinct()
            .ToDictionary(storey => storey, storey => new FloorPicture(storey, document, type));
        foreach (Reader reader in readers)
            DrawSheet(reader, pictures[reader.Floor.Storey]);
        foreach (var rows in schedule)
            DrawSchedule(rows);

        void DrawSheet(Reader reader, FloorPicture picture)
        {
            WayOnSheet way = reader.Floor.Way(reader.Cell);
            WayOnSheet? second = reader.Floor.SecondWay(reader.Cell);
            var (layout, view) = SheetLayout.Choose(picture.Hull, way, second, reader.Facing);
            using var page = new Page(document, layout.Paper, type);
            frame.DrawHead(page, layout, "title", reader.Floor.StoreyName);
            new PlanWindow(page, view, reader, words).Draw(picture, way, second);
            SheetFrame.DrawScaleBar(page, layout, view);
            new SideColumn(page, layout.Column, reader, words).Draw(picture, view, way, second);
            frame.DrawFoot(page, layout, [.. FieldsOf(reader, layout, view), Number()]);
        }

        void DrawSchedule((SheetFloor, MountedSign)[] rows)
        {
            var layout = new SheetLayout(PaperSize.A3);
            using var page = new Page(document, layout.Paper, type);
            frame.DrawHead(page, layout, "schedule", storey: null);
            int warnings = findings.Count(finding => finding.Severity == Severity.Warning);
            new SignSchedule(words, isOfBuilding: ground is not null).Draw(page, layout, rows, warnings);
            frame.DrawFoot(page, layout, [Number()]);
        }

        (string, string?, double) Number() =>
            (
                "sheet",
                words.Say("sheet-of", ("number", document.PageCount), ("count", readers.Count + schedule.Count)),
                1
            );
    }

    private (string, string?, double)[] FieldsOf(Reader reader, SheetLayout layout, Viewport view) =>
        [
            ("storey", reader.Floor.StoreyName, 1.5),
            ("zone", reader.Zone, 0.7),
            (
                "hang-at",
                words.Say(
                    "facing",
                    ("place", reader.Floor.Storey.Scale.Text(reader.Place)),
                    ("bearing", Compass.Bearing(reader.Facing))
                ),
                2.6
            ),
            ("scale", words.Say("scale-on", ("scale", view.Scale), ("paper", layout.Paper.Name)), 1.1),
        ];
}
