#include "core/formats/subject_ids.h"

#include "tests/support/test.h"

using namespace p2evq;

class SubjectIdsTest : public QObject {
    Q_OBJECT

private slots:
    void eachRowIsOnePersonAndNoTwoRowsAre() {
        const std::vector<std::vector<std::string>> people{
            {"s01182", "p001182", "p001182_0", "P001182", "s01182-2688-03-25-23-14", "p001182-2688-03-25-23-14n"},
            {"p001182_1"},
            {"s01183"},
            {"1182", "001182"},
            {"s1182"},
            {"M\u00fcller", "Mu\u0308ller", "M\u00dcLLER", "m\u00fcller.", " M\u00fcller. ", "M\xfcller"},
            {"Muller"},
            {"\u0410\u043d\u043d\u0430", "\u0430\u043d\u043d\u0430"},
            {"A7", "\uff21\uff17"},
            {"0", "000"},
            {"7.1"},
            {"7", "7."},
            {"."}};
        for (const auto& one : people) {
            for (const auto& other : people) {
                for (const std::string& a : one) {
                    for (const std::string& b : other)
                        QVERIFY2(isSamePerson(a, b) == (&one == &other), (a + b).c_str());
                }
            }
        }
        QVERIFY(!isSamePerson("", ""));
    }
};

P2EVQ_TEST(SubjectIdsTest)
#include "subject_ids_test.moc"
