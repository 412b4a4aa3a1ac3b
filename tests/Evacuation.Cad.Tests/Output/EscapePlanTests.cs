using Evacuation.Cad.Output;
using Evacuation.Cad.Results;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using Page = UglyToad.PdfPig.Content.Page;

namespace Evacuation.Cad.Tests;

/// <summary>Reads the sheets back with another library, in millimetres from the lower left corner.</summary>
public sealed class EscapePlanTests : BuildingTest
{
    private const double MillimetresPerPoint = 25.4 / 72;

    [Fact]
    public void Each_zone_has_a_sheet_and_the_signs_come_last_with_the_same_bytes_on_each_run()
    {
        var settings = new PlanSettings
        {
            People = 40,
            KeepsRooms = true,
            WritesSheets = true,
        };
        DrawingPlan plan = Plan(Offices(), settings);
        byte[] first = File.ReadAllBytes(Folder["floor.sheets.pdf"]);
        List<Page> pages = Pages("floor");

        Assert.Equal(Folder.Rows("floor.signage.csv").DistinctBy(row => row["zone"]).Count() + 1, pages.Count);
        Assert.All(pages, page => Assert.Contains("not certified", page.Text, StringComparison.Ordinal));
        Assert.All(plan.Signs, sign => Assert.Contains(sign.Id, pages[^1].GetWords().Select(word => word.Text)));
        Assert.All(pages.SelectMany(page => page.Letters), letter =>
            Assert.True(0.714 * letter.PointSize * MillimetresPerPoint >= 2)
        );

        Plan(Offices(), settings);
        Assert.Equal(first, File.ReadAllBytes(Folder["floor.sheets.pdf"]));
        Plan(Offices(), settings with { WritesSheets = false });
        Assert.DoesNotContain("floor.sheets.pdf", Folder.Files);
    }

    [Theory]
    [InlineData(0, 1, 0)]
    [InlineData(90, 0, 1)]
    [InlineData(180, -1, 0)]
    public void A_sheet_is_true_to_its_scale_and_turned_as_its_reader_faces(int bearing, int right, int up)
    {
        Page page = SheetAt(Offices(), $"9,1:{bearing}");
        string scale = page.GetWords().Single(word => word.Text.StartsWith("1:", StringComparison.Ordinal)).Text;
        double expected = 18_000 / double.Parse(scale[2..], System.Globalization.CultureInfo.InvariantCulture);

        // The names of the first and the last room are 18 m apart, from west to east.
        var (first, last) = (Middle(page, "R1"), Middle(page, "R4"));
        Assert.Equal(right * expected, last.X - first.X, 0.5);
        Assert.Equal(up * expected, last.Y - first.Y, 0.5);
    }

    [Fact]
    public void The_reader_faces_the_nearest_wall_and_is_told_both_ways_or_that_there_is_one()
    {
        string text = SheetAt(Offices(), "5,0.3").Text;
        Assert.Matches(
            "Go to exit West[56] m from here.*blockedGo to exit East(19|20) m from here.*bearing 180°",
            text
        );
        Assert.Contains(
            "no other way out",
            SheetAt(Hall(10, 6, ("A", 4, 0, 0, 1), ("B", 5.5, 0, 0, 1)), "5,5").Text,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_sheet_in_the_open_is_not_turned_askew() =>
        Assert.Contains(
            "bearing 270°",
            SheetAt(Hall(30, 20, ("A", 0, 5, 90, 1)), "15,12").Text,
            StringComparison.Ordinal
        );

    [Fact]
    public void The_second_way_keeps_to_the_corridor_and_no_route_crosses_a_wall()
    {
        // A door from R2 to R3 and another from R3 to R4 would make a short cut to the east.
        Sketch sketch = Offices().Door("A-DOOR", 12, 5.5, 90).Door("A-DOOR", 18, 5.5, 90);
        PlannedStorey planned = Plan(sketch, new PlanSettings { People = 40, KeepsRooms = true }).Result.Storeys[0];
        var floor = new SheetFloor(planned, storeyName: null, building: null);
        var walls = new SegmentIndex(planned.Storey.Barriers.Lines());

        Assert.All(planned.Floor.AllCells.Where(cell => planned.Floor.Graph.LaneDistance[cell] > 0), cell =>
        {
            var (way, second) = (floor.Way(cell), floor.SecondWay(cell)!);
            Assert.NotEqual(way.Exit, second.Exit);
            Assert.DoesNotContain(
                Segment.Along(second.Points, closed: false).Concat(Segment.Along(way.Points, closed: false)),
                walls.Blocks
            );
            Assert.DoesNotContain(second.Points.Skip(1), point => point is { Y: > 5, X: 12 or 18 });
        });
    }

    [Fact]
    public void A_buildings_sheet_names_the_stair_and_the_exit_at_its_end()
    {
        string[] paths = Save((Ground(West, East), 10), (Upper(West, East), 10));
        BuildingPlanner.Plan(paths, With("sheet-at=10,13.5@F1")).WriteFiles(Folder.Root);

        Assert.Matches(
            "Take stair ST1 down.*at f0 and go to exit At4.*Take stair ST2 down.*exit At32",
            Pages("f0")[0].Text
        );
    }

    [Fact]
    public void The_users_words_are_printed_and_those_left_out_are_named()
    {
        string words = Folder.Put(
            "words.csv",
            "key;text\ngo-to-exit;\"Zum Ausgang {name}; sofort\"\ntitle;План эвакуации"
        );
        DrawingPlan plan = Plan(
            Offices(),
            new PlanSettings().With(With("sheet-at=5,1", $"sheet-words={words}").Settings)
        );

        Assert.Matches("План эвакуации.*Zum Ausgang West; ?sofort", Pages("floor")[0].Text);
        Assert.Contains(plan.Findings, finding =>
            finding.Message.Contains("lacks 'you-are-here'", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("sheet-at=50,1", "", "is on no floor")]
    [InlineData("sheet-at=5,1@First", "", "names no storey")]
    [InlineData("sheet-words", "key,text\ntitel,Plan", "Row 2: There is no key 'titel'")]
    [InlineData("sheet-words", "key,text\ngo-to-exit,Zum Ausgang {Name}", "the same words in braces")]
    [InlineData("sheet-words", "a,b\ntitle,Plan", "no header")]
    [InlineData("font", "not a font, though long enough to be read as one", "is no TrueType")]
    public void What_cannot_be_printed_is_refused(string setting, string file, string reason)
    {
        string given = file.Length > 0 ? $"{setting}={Folder.Put("given", file)}" : setting;
        PlanSettings settings = new PlanSettings { WritesSheets = true }.With(With(given).Settings);

        Assert.Contains(
            reason,
            Assert.Throws<BadInputException>(() => Plan(Offices(), settings)).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_script_without_a_font_is_a_warning_that_names_one()
    {
        List<Finding> missing =
        [
            .. new FontShelf([], installed: () => []).Missing(["Büro", "Выход", "出口", "会议室", "مخرج"]),
        ];

        Assert.Collection(
            missing,
            chinese => Assert.Matches("Chinese.*'出口', '会议室'.*'Noto Sans CJK SC'", chinese.Message),
            arabic => Assert.Matches("Arabic.*'Noto Sans Arabic'", arabic.Message)
        );
    }

    [Fact]
    public void A_users_file_of_that_name_is_not_replaced()
    {
        Folder.Put("floor.sheets.pdf", "%PDF-1.7 mine");
        Assert.Throws<BadInputException>(() => SheetAt(Offices(), "5,1"));
        Assert.Equal("%PDF-1.7 mine", File.ReadAllText(Folder["floor.sheets.pdf"]));
    }

    private static (double X, double Y) Middle(Page page, string text)
    {
        Word word = page.GetWords().Single(word => word.Text == text);
        double x = (word.Letters[0].StartBaseLine.X + word.Letters[^1].EndBaseLine.X) / 2;
        return (x * MillimetresPerPoint, word.Letters[0].StartBaseLine.Y * MillimetresPerPoint);
    }

    private List<Page> Pages(string name)
    {
        using var document = PdfDocument.Open(File.ReadAllBytes(Folder[$"{name}.sheets.pdf"]));
        return [.. document.GetPages()];
    }

    private Page SheetAt(Sketch sketch, string place)
    {
        Plan(sketch, new PlanSettings { People = 40, KeepsRooms = true }.With([new("sheet-at", place)]));
        return Pages("floor")[0];
    }
}
