using Evacuation.Cad.Stacking;

namespace Evacuation.Cad.Tests;

public sealed class StoreyNameTests
{
    [Theory]
    [InlineData(-2.0, "B2|Basement 2|2.UG|2e sous-sol|R-2|Sótano 2|level -2|level_-2|地下二层|B2F|B2階|Sub-basement")]
    [InlineData(-1.0, "BASEMENT PLAN|UG|Kellergeschoss|Sous-sol|piano interrato|kelder|Подвал|地下1階|负一层|Level B1")]
    [InlineData(-0.5, "Lower ground floor|Souterrain|Semisótano|Цокольный этаж")]
    [InlineData(0.0, "GROUND FLOOR PLAN|annex-0-ground|office_EG|RdC|Rez-de-chaussée|planta baja|Rés-do-chão|Level 00")]
    [InlineData(0.0, "Piano terra|Begane grond|1-й этаж|План первого этажа|一层平面图|首层|１階|1F|1 Ground floor")]
    [InlineData(0.5, "Mezzanine|Entresuelo|Zwischengeschoss")]
    [InlineData(1.0, "First floor|1.OG|Obergeschoss|1er étage|PLANTA PRIMERA|1º andar|primo piano|1e verdieping|二层")]
    [InlineData(
        2.0,
        "2ND FLOOR PLAN 1:100|R+2|3F|1 LEVEL 2|Block B1 level 2|annex-2|L02|Zweites Obergeschoss|Level two"
    )]
    [InlineData(3.0, "level-3|Level3|FLOOR PLAN - LEVEL 3|Level 3 (+10.80)|LEVELS 3-5|Troisième étage|4 этаж")]
    [InlineData(3.5, "Level 3 mezzanine")]
    [InlineData(11.0, "Eleventh floor|十二层|décimo primeiro andar")]
    [InlineData(1000.0, "Attic|DG|Combles|Top floor|Мансарда")]
    [InlineData(2000.0, "roof|Roof level")]
    [InlineData(null, "|Office|101|Room 12|A-101|FLOOR PLAN|FLOOR PLAN 1:50|Level +3.60")]
    [InlineData(null, "Roof plan|Site plan|Section A-A|N.P.T.=+0.20")]
    public void Names_are_ranked(double? rank, string names) =>
        Assert.All(names.Split('|'), name => Assert.Equal(rank, StoreyNames.RankOf(name)));

    [Theory]
    [InlineData("LEVELS 2-5", 2, 3, 4, 5)]
    [InlineData("2.-4. OG", 2, 3, 4)]
    [InlineData("typical floor 3 to 6", 3, 4, 5, 6)]
    [InlineData("2nd to 4th floor", 2, 3, 4)]
    [InlineData("Level 2 to level 4", 2, 3, 4)]
    [InlineData("Levels 2, 4 & 6", 2, 4, 6)]
    [InlineData("Plantas 1 a 3", 1, 2, 3)]
    [InlineData("三至五层平面图", 2, 3, 4)]
    [InlineData("2F-4F", 1, 2, 3)]
    public void A_range_names_each_of_its_storeys(string title, params int[] ranks) =>
        Assert.Equal(ranks, StoreyNames.In(StoreyWords.Of(title)).Select(storey => (int)storey.Rank));
}
