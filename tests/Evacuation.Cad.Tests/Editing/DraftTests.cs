using System.Text;
using Evacuation.Cad.Editing;

namespace Evacuation.Cad.Tests;

/// <summary>A bar stands for the end of a line.</summary>
public sealed class DraftTests
{
    [Theory]
    [InlineData("# Mine|people = 3    # counted|cell: 1|", "people", "9", "# Mine|people = 9    # counted|cell: 1|")]
    [InlineData("--PEOPLE 9 # as pasted", "people", "9", "--PEOPLE 9 # as pasted|")]
    [InlineData("close = A # why|close = B|close = C|", "close", "C", "# close = A # why|close = C|")]
    [InlineData("close = A|# End|", "close", "A,B #2", "close = A|close = \"B #2\"|# End|")]
    [InlineData("close = \"B #2\"; why|", "close", "C", "close = C # why|")]
    [InlineData("exit = 0;1;0;2|", "exit", "", "")]
    [InlineData("# people = 3|", "people", "4", "# people = 3|people = 4|")]
    [InlineData(
        "name = x||# Low|[storey A]|people = 1|",
        "people",
        "4",
        "name = x|people = 4||# Low|[storey A]|people = 1|"
    )]
    public void A_setting_changes_and_all_else_stays(string before, string name, string values, string after)
    {
        var file = new IniDraft(Bytes(before));
        file.Set(storey: null, name, values.Split(',', StringSplitOptions.RemoveEmptyEntries));

        Assert.Equal(after, Text(file.Bytes));
    }

    [Fact]
    public void A_new_storey_goes_below_those_above_it_and_their_comments()
    {
        var file = new IniDraft(Bytes("format = 1||# The top|[storey \"C\"] # x|drawing = m.ifc|"));
        file.AddStorey("B", "m.ifc", above: ["c", "D"]);
        file.Set("b", "people", ["2"]);

        Assert.Equal(
            "format = 1||[storey B]|drawing = m.ifc|people = 2||# The top|[storey \"C\"] # x|drawing = m.ifc|",
            Text(file.Bytes)
        );
    }

    [Fact]
    public void A_file_keeps_its_encoding_and_its_line_ends()
    {
        var file = new IniDraft(Encoding.Unicode.GetBytes("\uFEFF# Büro\r\n"));
        file.Set(storey: null, "close", ["出口"]);

        Assert.Equal(Encoding.Unicode.GetBytes("\uFEFF# Büro\r\nclose = 出口\r\n"), file.Bytes);
    }

    [Fact]
    public void A_rooms_file_keeps_its_title_its_quotes_and_its_code_page()
    {
        const string Before = "\"Schedule|of rooms\"||Raum;Personen|\"Büro; 1\" ; 4|Raum;Personen|# Ende|Saal;80";
        var file = new RoomsDraft(Encoding.Latin1.GetBytes(Before.Replace('|', '\n')), isOfModel: false);
        file.Set(row: 7, RoomField.People, 90);
        int row = file.Add();
        file.SetName(row, "Küche");
        file.Set(row, RoomField.X, 1.5);

        Assert.Equal(
            "\"Schedule|of rooms\"||Raum;Personen;x|\"Büro; 1\" ; 4|Raum;Personen;x|# Ende|Saal;90|;;1,5|",
            Encoding.Latin1.GetString(file.Bytes).Replace('\n', '|')
        );
        Assert.Throws<BadInputException>(() => file.Set(row, RoomField.Exit, "Süd"));
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace('|', '\n'));

    private static string Text(byte[] bytes) => Encoding.UTF8.GetString(bytes).Replace('\n', '|');
}
